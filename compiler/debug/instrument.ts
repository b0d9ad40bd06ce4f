import { isLua, type Dialect } from "../../runtime/core/model/dialects.js";
import {
  FRAMES,
  STRIPPED,
  UPVALUES,
  type FrameOutline,
  type Reflection,
} from "../../runtime/debug/reflection/format.js";
import { analyzeScopes } from "../analyze/scopes.js";
import { cutSpines } from "../analyze/spines.js";
import { visitTree } from "../interface/visit.js";
import type { Reloading } from "../options.js";
import type { SourceFile } from "../source/source-file.js";
import { declaration, variable, written } from "../tree-builders.js";
import type { Chunk, Statement } from "../tree.js";
import { withCells, withOutlines } from "./closures.js";
import type { FramePass } from "./frames/add-frames.js";
import { reflectionNamed } from "./naming.js";
import { outlineOf } from "./outline.js";
import { Captures, type FunctionFacts } from "./variables/captures.js";
import { partOfCode } from "./variables/nodes.js";
import * as js from "../estree/builders.js";

interface InstrumentOptions {
  dialect: Dialect;
  /** What the rest of the program needs. What the source itself names is added. */
  reflection?: Reflection;
  reloading?: Reloading;
  /** The debug mode's pass. It is handed in, so that a bundle with `load` has it only in that mode. */
  addFrames?: FramePass;
}

/**
 * Rewrites a tree, if scripts or a debugger are to look into its functions. Gives the globals that the tree
 * then no longer names. A front end that always needs something asks for it in `chunk.reflective`.
 */
export function instrument(chunk: Chunk, source: SourceFile, options: InstrumentOptions): Iterable<string> {
  const { dialect, addFrames } = options;
  const wanted =
    (options.reflection ?? 0) |
    (chunk.reflective?.[0] ?? 0) |
    (isLua(dialect) ? reflectionNamed(source.bytes) : 0);
  const usable = isLua(dialect) ? wanted : wanted & FRAMES && FRAMES | UPVALUES;
  const reflection = addFrames ? usable : usable & ~FRAMES;
  chunk.reflective = undefined;
  if (reflection === 0) return [];

  cutSpines(chunk);
  if (!(reflection & FRAMES)) keepNames(chunk, dialect.closesVariables);
  const { main } = chunk;
  const captures = new Captures(chunk, dialect.functionEnvironments);
  const hasNames = !(reflection & STRIPPED);
  const services = variable("services", main);
  if (options.reloading && reflection & UPVALUES)
    captures.sharing = { services, isReloadable: options.reloading === "reloadable" };
  const frames = new Map<FunctionFacts, FrameOutline>();
  let body: Statement[];
  if (reflection & FRAMES)
    body = addFrames!({ chunk, source, dialect, captures, services, hasNames }, frames);
  else if (reflection & UPVALUES) body = withCells(main, captures, services, hasNames);
  else body = withOutlines(main, captures, services);

  const found = written((_, tools) => js.member(tools.main(), "services"), [], main);
  chunk.main = { ...main, body: [declaration([services], [partOfCode(found)], main), ...body] };
  chunk.reflective = [reflection, outlineOf(captures, source, dialect.name, reflection, frames)];
  if (!hasNames) dropLines(chunk);
  return captures.globals;
}

/** A function takes its name from the variable that it is stored in, which it is about to be parted from. */
function keepNames(chunk: Chunk, closesVariables: boolean): void {
  for (const { node, path } of analyzeScopes(chunk, closesVariables).functions.values()) node.path = path;
}

function dropLines({ main }: Chunk): void {
  visitTree(main, undefined, (node) => {
    if (node.kind === "Call" && node.method) node.method.line = -1;
    if (node.kind !== "Function") node.line = -1;
    return undefined;
  });
}
