import { declaration, doBlock, evaluation, logical, place, variable } from "../../../tree-builders.js";
import type { Expression as Shared, Statement as SharedStatement } from "../../../tree.js";
import { control } from "../../c-like/translate/control.js";
import type { Expression, Local, Name, Statement, Switch } from "../syntax/nodes.js";
import { typeOf } from "../analyze/types.js";
import { call } from "./calls.js";
import { test } from "./conditions.js";
import { value } from "./expressions.js";
import { foreach } from "./foreach.js";
import type { Frame } from "./frame.js";
import { fork } from "./functions.js";
import { assignment, stepStatement } from "./places.js";

export function block(body: Statement[], frame: Frame): SharedStatement[] {
  return body.flatMap((node) => statement(node, frame));
}

function statement(node: Statement, frame: Frame): SharedStatement | SharedStatement[] {
  switch (node.kind) {
    case "Declaration":
      return [];
    case "Assignment":
      return assignment(node, frame);
    case "Evaluation":
      return evaluate(node.expression, frame);
    case "Switch":
      return switchStatement(node, frame);
    case "Foreach":
      return foreach(node, frame);
    case "Fork":
      return fork(node, frame);
    default:
      return control(node, frame, { value, test, block });
  }
}

function evaluate(node: Expression, frame: Frame): SharedStatement | SharedStatement[] {
  if (node.kind === "Step") return stepStatement(node, frame);
  if (node.kind === "Call") return evaluation(call(node, frame));
  return declaration([variable("unused", node)], [value(node, frame)], node);
}

/** Cases are compared with `==`, in order, and none falls through. */
function switchStatement(node: Switch, frame: Frame): SharedStatement {
  const at = place(node.subject);
  const type = typeOf(node.subject) === "float" ? "any" : typeOf(node.subject);
  const binding: Local = { name: "subject", type, changesInExpression: false, ...at };
  const left: Name = { kind: "Name", name: binding.name, binding, ...at };
  const held = declaration([frame.declare(binding, at)], [value(node.subject, frame)], node);
  const clauses = node.cases.map(({ values, body }) => ({
    condition: anyOf(
      values.map((right) => test({ kind: "Binary", operator: "==", left, right, ...place(right) }, frame)),
    ),
    body: block(body, frame),
  }));
  const otherwise = node.otherwise && block(node.otherwise, frame);
  const chosen: SharedStatement[] =
    clauses.length > 0 ? [{ kind: "If", clauses, otherwise, ...place(node) }] : (otherwise ?? []);
  return doBlock([held, ...chosen], node);
}

function anyOf(tests: Shared[]): Shared {
  return tests.reduce((left, right) => logical(left, "or", right, right));
}
