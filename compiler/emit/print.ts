import { generate, type Generator } from "astring";
import type { Program } from "estree";
import type { SourceFile } from "../source/source-file.js";
import { layout } from "./layout.js";
import { markingGenerator, Marks } from "./marks.js";
import { Output } from "./output.js";
import { createSourceMap, type SourceMap } from "./source-map.js";

export interface Printed {
  code: string;
  map: SourceMap;
}

function printInto(output: Output, body: Program["body"], generator: Generator): string {
  const program: Program = { type: "Program", sourceType: "module", body };
  // astring asks for a Node stream, but only calls `write`.
  generate(program, { generator, output: output as never });
  return output.toString();
}

export function print(body: Program["body"]): string {
  return printInto(new Output(), body, layout);
}

/** The same code as `print` gives, and its map. */
export function printWithMap(body: Program["body"], source: SourceFile): Printed {
  const output = new Output();
  const marks = new Marks();
  const code = printInto(output, body, markingGenerator(output, marks));
  return { code, map: createSourceMap(code, marks, source) };
}
