/** The shared tree has no assignment inside an expression, so a local that changes there lives in a cell. */
import * as js from "../../../estree/builders.js";
import { written } from "../../../tree-builders.js";
import type { Expression, Located } from "../../../tree.js";

export function newCell(value: Expression): Expression {
  return written(([content]) => js.object([js.property("value", content)]), [value], value);
}

export function readCell(cell: Expression): Expression {
  return written(([holder]) => js.member(holder, "value"), [cell], cell);
}

export function writeCell(cell: Expression, value: Expression, at: Located): Expression {
  return written(([holder, content]) => js.assign(js.member(holder, "value"), content), [cell, value], at);
}
