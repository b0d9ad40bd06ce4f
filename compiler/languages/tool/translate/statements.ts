import { evaluation } from "../../../tree-builders.js";
import type { Statement as SharedStatement } from "../../../tree.js";
import { control } from "../../c-like/translate/control.js";
import type { Expression, Statement } from "../syntax/nodes.js";
import { test, value } from "./expressions.js";
import type { Frame } from "./frame.js";
import { assignmentStatement } from "./places.js";

export function block(body: Statement[], frame: Frame): SharedStatement[] {
  return body.flatMap((node) => statement(node, frame));
}

function statement(node: Statement, frame: Frame): SharedStatement | SharedStatement[] {
  switch (node.kind) {
    case "Declaration":
      return [];
    case "Evaluation":
      return evaluate(node.expression, frame);
    default:
      return control(node, frame, { value, test, block });
  }
}

function evaluate(node: Expression, frame: Frame): SharedStatement | SharedStatement[] {
  if (node.kind === "Comma") return node.items.flatMap((item) => evaluate(item, frame));
  if (node.kind === "Assignment") return assignmentStatement(node, frame);
  const result = value(node, frame);
  return evaluation(result.kind === "Parenthesized" ? result.expression : result);
}
