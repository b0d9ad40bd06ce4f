import type { Js } from "../../estree/builders.js";
import type { InlineTools, Operation } from "../../tree.js";
import type { Body } from "../context/body.js";
import type { Helper } from "../context/chunk-context.js";
import { CHUNK } from "../context/names.js";
import { Operands } from "../context/operands.js";
import * as js from "../../estree/builders.js";

/** An operator that a front end supplies. */
export function lowerOperation(body: Body, node: Operation): Js {
  const { code, usesOnce, callee, namedOperands = 1 } = node.operator;
  const named = callee && [{ kind: callee.kind === "global" ? "g" : "m", name: callee.name } as const];
  const site = (): Js =>
    body.styled(body.style, false, () => body.site(node, named ?? node.operands.slice(0, namedOperands)));
  const helper = (text: string): Js => body.chunk.helper(text as Helper);
  if (typeof code === "string") {
    return js.call(helper(code), [site(), ...node.operands.map((operand) => body.value(operand))]);
  }
  const operands = new Operands(body);
  const values = node.operands.map((operand) => (usesOnce ? body.value(operand) : operands.now(operand)));
  const tools: InlineTools = {
    isCompact: !body.isInline,
    site,
    helper,
    temporary: () => body.temporary(),
    main: () => CHUNK,
    builtin: (text) => body.chunk.builtin(text),
  };
  return operands.before(js.from(node, code(values, tools)));
}
