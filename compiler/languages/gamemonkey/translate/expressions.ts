import {
  conditional,
  field,
  float,
  helperCall,
  holding,
  integer,
  nil,
  parenthesized,
  place,
  reference,
  string,
} from "../../../tree-builders.js";
import type { Expression as Shared, TableField } from "../../../tree.js";
import { isComparison } from "../../c-like/syntax/operators.js";
import { chain } from "../../c-like/translate/chains.js";
import { oneOrZero } from "../../c-like/translate/conditions.js";
import { typeOf } from "../analyze/types.js";
import type { Binary, Constant, Expression, Logical, Table } from "../syntax/nodes.js";
import { operate } from "./arithmetic.js";
import { call } from "./calls.js";
import { test, truth } from "./conditions.js";
import type { Frame } from "./frame.js";
import { functionValue } from "./functions.js";
import { readName, step } from "./places.js";
import { joinsStrings } from "./terms.js";

/** `name` is what the value is about to be stored under. */
export function value(node: Expression, frame: Frame, name?: string): Shared {
  switch (node.kind) {
    case "Constant":
      return constant(node);
    case "Name":
      return readName(node, frame);
    case "This":
      return frame.stored("this", node);
    case "Field":
      return field(value(node.object, frame), node.name, node);
    case "Index":
      return index(value(node.object, frame), node, frame);
    case "Call":
      return parenthesized(call(node, frame), node);
    case "Table":
      return table(node, frame);
    case "Function":
      return functionValue(node, frame, name);
    case "Unary":
      return node.operator === "!"
        ? oneOrZero(test(node, frame), node)
        : operate(node.operator, [node.operand], "value", node, frame);
    case "Step":
      return step(node, frame);
    case "Binary":
      return binary(node, frame);
    case "Logical":
      return shortCircuit(node, frame);
    case "Chain":
      return chain(node, frame, (link) => value(link, frame));
    case "Previous":
      return reference(frame.previous!, node);
  }
}

function constant(node: Constant): Shared {
  if (node.type === "null") return nil(node);
  if (node.type === "string") return string(node.value, node);
  return node.type === "int" ? integer(node.value, node) : float(node.value, node);
}

/** `object["name"]` is not `object.name`, which may give a variable of the type: parentheses keep them apart. */
export function index(
  object: Shared,
  node: Expression & { kind: "Index" },
  frame: Frame,
): Shared & { kind: "Index" } {
  const expression = value(node.key, frame);
  const key: Shared = expression.kind === "String" ? parenthesized(expression) : expression;
  return { kind: "Index", object, key, ...place(node) };
}

function binary(node: Binary, frame: Frame): Shared {
  const { operator, left, right } = node;
  if (joinsStrings(node)) return helperCall("gmAdd", [value(left, frame), value(right, frame)], node);
  if (isComparison(operator) && typeOf(node) === "int") return oneOrZero(test(node, frame), node);
  return operate(operator, [left, right], "value", node, frame);
}

function shortCircuit(node: Logical, frame: Frame): Shared {
  const type = typeOf(node.left);
  const left = value(node.left, frame);
  return holding("left", type === "any" ? helperCall("gmCondition", [left], node) : left, (read) => {
    const right = value(node.right, frame);
    const [consequent, alternate] = node.operator === "&&" ? [right, read()] : [read(), right];
    return conditional(truth(read(), type), consequent, alternate, node);
  });
}

/** The first item has key 0; the rest are the shared table's sequence. */
function table(node: Table, frame: Frame): Shared {
  let count = 0;
  const fields = node.fields.map(({ name, value: item }): TableField => {
    if (name !== undefined) return { key: string(name, item), value: value(item, frame, name) };
    return { key: count++ === 0 ? integer(0, item) : undefined, value: value(item, frame) };
  });
  return { kind: "Table", fields, ...place(node) };
}
