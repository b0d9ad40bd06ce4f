import type { Expression } from "../tree.js";
import type { Body } from "./body.js";
import * as js from "../estree/builders.js";
import type { Js } from "../estree/builders.js";
import { lowerComparison } from "./comparisons.js";
import { lowerValue } from "./expressions.js";
import { Operands } from "./operands.js";

/** Whether an expression is true to Lua, as a JavaScript boolean. */
export function lowerTest(body: Body, node: Expression): Js {
  return body.scoped(() => js.from(node, dispatch(body, node)));
}

function dispatch(body: Body, node: Expression): Js {
  if (node.kind === "Unary" && node.operator === "not") return js.not(lowerTest(body, node.operand));
  if (node.kind === "Logical") {
    return (node.operator === "and" ? js.and : js.or)(
      lowerTest(body, node.left),
      lowerTest(body, node.right),
    );
  }
  if (body.typeOf(node).kind === "boolean") {
    return node.kind === "Binary" ? lowerComparison(body, node) : lowerValue(body, node);
  }
  if (body.style === "compact" && node.kind !== "Local")
    return body.call("isTruthy", [lowerValue(body, node)]);
  const operands = new Operands(body);
  return operands.before(truthy(body, operands.late(node)));
}

export function truthy(body: Body, atom: Js): Js {
  if (body.style === "compact") return body.call("isTruthy", [atom]);
  return js.and(js.isDefined(atom), js.binary(atom, "!==", js.literal(false)));
}
