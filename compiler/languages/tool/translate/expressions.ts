import {
  boolean,
  conditional,
  float,
  helperCall,
  integer,
  nil,
  not,
  parenthesized,
  place,
  reference,
  string,
  variable,
} from "../../../tree-builders.js";
import type { Expression as Shared } from "../../../tree.js";
import { isComparison } from "../../c-like/syntax/operators.js";
import { chain } from "../../c-like/translate/chains.js";
import { logicalTest, oneOrZero } from "../../c-like/translate/conditions.js";
import type { Expression, Literal } from "../syntax/nodes.js";
import { call } from "./calls.js";
import type { Frame } from "./frame.js";
import { binary, compare, isLong, type Operand, truth, unary } from "./operators.js";
import { assignmentValue, readName } from "./places.js";

export function value(node: Expression, frame: Frame): Shared {
  switch (node.kind) {
    case "Literal":
      return literal(node);
    case "Name":
      return readName(node, frame);
    case "This":
      return frame.this(node);
    case "Index":
      return helperCall("toolGetItem", [value(node.object, frame), value(node.key, frame)], node);
    case "Unary":
      return node.operator === "!"
        ? oneOrZero(test(node, frame), node)
        : unary(node.operator, operand(node.operand, frame), node);
    case "Binary":
      if (isComparison(node.operator)) return oneOrZero(test(node, frame), node);
      return binary(node.operator, operand(node.left, frame), operand(node.right, frame), node);
    case "Logical":
      return oneOrZero(test(node, frame), node);
    case "Conditional":
      return conditional(
        test(node.test, frame),
        value(node.consequent, frame),
        value(node.alternate, frame),
        node,
      );
    case "Assignment":
      return assignmentValue(node, frame);
    case "Comma": {
      const steps = node.items.map((item) => ({
        variable: variable("unused", item),
        value: value(item, frame),
      }));
      return { kind: "Sequence", result: steps.pop()!.value, steps, ...place(node) };
    }
    case "Chain":
      return chain(node, frame, (link) => value(link, frame));
    case "Previous":
      return reference(frame.previous!, node);
    default:
      // One value, and never a tail call: a traceback shows every caller.
      return parenthesized(call(node, frame), node);
  }
}

export function operand(node: Expression, frame: Frame): Operand {
  return { code: value(node, frame), isLong: isLong(node) };
}

export function literal(node: Literal): Shared {
  if (node.type === "null") return nil(node);
  if (node.type === "String") return string(node.value, node);
  if (node.type === "Double") return float(node.value, node);
  return node.type === "Long"
    ? integer(node.value, node)
    : helperCall("toolDWord", [integer(node.value, node)], node);
}

/** `node` as a condition: an expression that is `true` or `false`. */
export function test(node: Expression, frame: Frame): Shared {
  if (node.kind === "Literal" && node.type === "Long") return boolean(node.value !== 0, node);
  if (node.kind === "Unary" && node.operator === "!") return not(test(node.operand, frame));
  if (node.kind === "Binary" && isComparison(node.operator))
    return compare(node.operator, operand(node.left, frame), operand(node.right, frame), node);
  return node.kind === "Logical"
    ? logicalTest(node, (each) => test(each, frame))
    : truth(operand(node, frame));
}
