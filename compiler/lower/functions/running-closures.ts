import type { FunctionScope } from "../../analyze/bindings.js";
import * as js from "../../estree/builders.js";
import type { Js, JsStatement } from "../../estree/builders.js";
import type { ChunkContext } from "../context/chunk-context.js";

/**
 * Where closures own their environments, `getfenv(2)` needs the closure that made a call, and a site names only
 * its function. So each function that calls anything keeps its latest closure in a list.
 */

const LATEST = js.name("$latest");

/** A store on entry costs calls several percent, so it is left out where a second closure is unlikely to matter. */
function momentOf(chunk: ChunkContext, scope: FunctionScope): "made" | "entered" | undefined {
  if (!chunk.options.dialect.functionEnvironments) return undefined;
  if (scope.parent === undefined) return "entered";
  if (!scope.makesCalls && !scope.makesTailCalls) return undefined;
  return scope.isChunkLevel && !scope.usesOwnGlobals ? "made" : "entered";
}

function store(scope: FunctionScope, closure: Js): Js {
  return js.assign(js.member(LATEST, js.literal(scope.ordinal)), closure);
}

export function noteMade(chunk: ChunkContext, scope: FunctionScope, closure: Js): Js {
  return momentOf(chunk, scope) === "made" ? store(scope, closure) : closure;
}

export function noteEntered(chunk: ChunkContext, scope: FunctionScope, self: Js): JsStatement[] {
  if (momentOf(chunk, scope) !== "entered") return [];
  const note = js.statements(store(scope, self));
  if (scope.parent !== undefined) return note;
  const list = js.call(chunk.helper("latestClosures"), [self, js.literal(chunk.scopes.functions.size)]);
  return [js.declare([LATEST, list]), ...note];
}
