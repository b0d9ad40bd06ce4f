import type { Statement } from "../../tree.js";
import type { Body } from "../context/body.js";
import * as js from "../../estree/builders.js";
import type { JsStatement } from "../../estree/builders.js";
import { isUnboxed } from "../context/variables.js";

/** More registers than a statement usually takes. */
const SCRATCH_REGISTERS = 16;

/**
 * Before a statement that asks for a collection, drops what the script can no longer reach but its JavaScript
 * frame still holds: variables of blocks that have ended, temporaries, and the registers in which V8's
 * interpreter lined up the arguments of earlier calls. Lining up nils for one more call overwrites those.
 */
export function dropLeftovers(body: Body, node: Statement): JsStatement[] {
  const ended = body.chunk.scopes.collections.get(node);
  if (ended === undefined) return [];
  const variables = ended
    .filter((binding) => !isUnboxed(binding) && !(binding.isCaptured && binding.isChunkLevel))
    .map((binding) => body.chunk.names.of(binding));
  const names = [
    ...new Map([...variables, ...body.freeTemporaries].map((name) => [name.name, name])).values(),
  ];
  const nils = Array.from({ length: SCRATCH_REGISTERS }, () => js.UNDEFINED);
  return [
    ...names.map((name) => js.declare([name, js.UNDEFINED])),
    ...js.statements(body.call("isTruthy", nils)),
  ];
}
