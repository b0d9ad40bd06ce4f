import type { Parsed, ParseOptions } from "../../interface/language.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Chunk, Variable } from "../../tree.js";
import { parseWith } from "../c-like/parse.js";
import { resolve } from "./analyze/resolve.js";
import type { FunctionLiteral } from "./syntax/nodes.js";
import { program } from "./syntax/statements.js";
import { vocabulary } from "./syntax/vocabulary.js";
import { mainFunction } from "./translate/functions.js";

export function parseGameMonkey(source: SourceFile, { isDebugged }: ParseOptions): Parsed {
  return parseWith(source, {
    vocabulary,
    read: program,
    analyze: (main, reporter) => resolve(main, reporter, !isDebugged),
    translate,
  });
}

function translate(main: FunctionLiteral): Chunk {
  const environment: Variable = { name: "_ENV", attribute: undefined, start: 0, end: 0 };
  return {
    main: mainFunction(main, { environment, constants: [] }),
    environment,
    annotations: [],
    missingField: "gmMissingField",
    countsItems: true,
  };
}
