import type { Expression as JavaScript } from "estree";
import * as js from "../../../estree/builders.js";
import { boolean, not, written } from "../../../tree-builders.js";
import type { Expression as Shared, InlineTools } from "../../../tree.js";
import { isComparison } from "../../c-like/syntax/operators.js";
import { logicalTest } from "../../c-like/translate/conditions.js";
import { callAtSite } from "../../runtime-calls.js";
import { isNull, typeOf } from "../analyze/types.js";
import type { Binary, Expression, StaticType } from "../syntax/nodes.js";
import { operate } from "./arithmetic.js";
import { value } from "./expressions.js";
import type { Frame } from "./frame.js";

/** `node` as a condition: an expression that is `true` or `false`. */
export function test(node: Expression, frame: Frame): Shared {
  if (node.kind === "Constant" && node.type === "int") return boolean(node.value !== 0, node);
  if (node.kind === "Logical") return logicalTest(node, (operand) => test(operand, frame));
  if (node.kind === "Unary" && node.operator === "!") return negation(node.operand, frame);
  if (node.kind !== "Binary" || !isComparison(node.operator)) return truth(value(node, frame), typeOf(node));
  if (node.operator === "==") return equality(node, frame);
  if (node.operator === "!=") return not(equality(node, frame));
  return operate(node.operator, [node.left, node.right], "test", node, frame);
}

const isNotZero = (operand: JavaScript): JavaScript => js.binary(operand, "!==", js.literal(0));
const isTable = (operand: JavaScript): JavaScript => js.isDefined(js.member(operand, "hash"));

/** Settles plain numbers, null and tables at the site. */
function usually(operand: JavaScript, otherwise: JavaScript, tools: InlineTools): JavaScript {
  if (tools.isCompact) return otherwise;
  const holds = js.and(js.isDefined(operand), js.or(isTable(operand), otherwise));
  return js.conditional(js.hasType(operand, "number"), isNotZero(operand), holds);
}

export function truth(operand: Shared, type: StaticType): Shared {
  return written(
    ([code], tools) =>
      type === "int" ? isNotZero(code) : usually(code, callAtSite(tools, "gmIsTrue", code), tools),
    [operand],
    operand,
    "boolean",
  );
}

/** Not quite the opposite of `truth`: `!` is an operator of each type. */
function negation(operand: Expression, frame: Frame): Shared {
  if (typeOf(operand) === "int") return not(test(operand, frame));
  const holds = written(
    ([code], tools) => usually(code, js.unary("!", callAtSite(tools, "gmIsFalse", code)), tools),
    [value(operand, frame)],
    operand,
    "boolean",
  );
  return not(holds);
}

function equality(node: Binary, frame: Frame): Shared {
  const operands = [node.left, node.right];
  const known = operands.findIndex((operand) => isNull(operand) || typeOf(operand) === "string");
  if (known < 0) return operate("==", operands, "test", node, frame);
  return written(
    (codes, tools) => {
      const general = callAtSite(tools, "gmEquals", ...codes);
      if (tools.isCompact) return general;
      const other = codes[1 - known];
      const differs = isNull(operands[known]) ? isTable(other) : js.hasType(other, "string");
      return js.or(js.binary(codes[0], "===", codes[1]), js.and(js.unary("!", differs), general));
    },
    operands.map((operand) => value(operand, frame)),
    node,
    "boolean",
  );
}
