import type { FunctionScope } from "../../analyze/bindings.js";
import * as js from "../../estree/builders.js";
import type { Js, JsName, JsStatement } from "../../estree/builders.js";
import type { ChunkContext } from "../context/chunk-context.js";
import { CHUNK } from "../context/names.js";

/** `chunk.variables = function () { return [["score", score, true]]; }` */
export function listVariables(chunk: ChunkContext): JsStatement[] {
  if (chunk.shared.length === 0) return [];
  const rows = chunk.shared.map(({ binding, isAssigned }) => {
    const stored = chunk.names.of(binding);
    return js.array([js.literal(stored.name), stored, js.literal(isAssigned)]);
  });
  const list = js.functionExpression(null, [], [js.returns(js.array(rows))]);
  return js.statements(js.assign(js.member(CHUNK, "variables"), list));
}

/** Whoever still holds a function that was reloaded gets the new one. */
export function followSuccessor(chunk: ChunkContext, scope: FunctionScope, self: JsName): JsStatement[] {
  if (chunk.options.reloading !== "reloadable" || !scope.isChunkLevel) return [];
  const successor = (): Js => js.member(self, "successor");
  return [js.ifThen(successor(), [js.returns(js.call(successor(), [js.spread(js.name("arguments"))]))])];
}
