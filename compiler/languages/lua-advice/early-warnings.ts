import type { Dialect } from "../../../runtime/core/model/dialects.js";
import { basicFunctions } from "../../../runtime/languages/early-lua/lib/basics/base.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { forEachNode } from "../../interface/visit.js";
import { lint } from "../../lint/lint.js";
import type { SourceFile } from "../../source/source-file.js";
import { standardGlobals } from "../../standard-globals.js";
import { parts } from "../early-lua/parts.js";
import { read } from "../early-lua/read.js";
import { Failure } from "../early-lua/syntax/failure.js";

function standardGlobalsOf(version: string): ReadonlySet<string> {
  if (version === "5.0")
    return new Set([...standardGlobals, "__pow", "_LOADED", "_REQUIREDNAME", "LUA_PATH"]);
  const all = [basicFunctions, ...parts().map(([, part]) => part)];
  return new Set(["arg", ...all.flatMap((part) => part.globals(version))]);
}

/** The linter reads the tree as it is written, with each `%name` as the variable that it copies. */
export function lintEarly(source: SourceFile, dialect: Dialect): Diagnostic[] {
  const outcome = read(source, dialect);
  if (outcome instanceof Failure) return [];
  const copies = [...outcome.findings.copies.values()].flat();
  const originals = new Map(copies.map((copy) => [copy.variable, copy.source]));
  forEachNode(outcome.chunk.main, (node) => {
    if (node.kind === "Local")
      Object.assign(node, originals.get(node.variable), { start: node.start, end: node.end });
  });
  return lint(outcome.chunk, source, dialect, standardGlobalsOf(dialect.name));
}
