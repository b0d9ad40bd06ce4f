import {
  SOURCE,
  type ChunkOutline,
  type FrameOutline,
  type FunctionText,
  type Reflection,
} from "../../runtime/debug/reflection/format.js";
import type { SourceFile } from "../source/source-file.js";
import { blankComments } from "./text/comments.js";
import type { Captures, FunctionFacts } from "./variables/captures.js";

/** The JSON of a `ChunkOutline`. */
export function outlineOf(
  captures: Captures,
  source: SourceFile,
  dialect: string,
  reflection: Reflection,
  frames: Map<FunctionFacts, FrameOutline>,
): string {
  const code = reflection & SOURCE ? blankComments(source.bytes) : undefined;

  function textOf({ node, constants }: FunctionFacts): FunctionText {
    const start = code!.indexOf("(", node.start) + 1;
    const self = node.isMethod ? (node.parameters.length > 1 || node.hasVarargs ? "self," : "self") : "";
    const declarations = [...constants].map(
      (used) => `local ${used.name} <const> = ${captures.constants.get(used)}`,
    );
    return [source.position(start - 1).line, declarations.join(" "), self, start, node.end];
  }

  const outline: ChunkOutline = {
    dialect,
    source: code === undefined ? undefined : source.bytes,
    functions: [...new Set(captures.functions.values())].map((facts) => ({
      upvalues: facts.upvalues.map(({ name }) => name),
      text: code !== undefined && facts.parent ? textOf(facts) : undefined,
      frame: frames.get(facts),
    })),
  };
  return JSON.stringify(outline);
}
