import type { Statement as SharedStatement } from "../../../tree.js";
import { evaluation, nil, place } from "../../c-like/translate/builders.js";
import { choice } from "../../c-like/translate/choices.js";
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
    case "If":
      return choice(
        node,
        (condition) => test(condition, frame),
        (body) => block(body, frame),
      );
    case "Loop":
      return frame.loops.loop(
        {
          testsFirst: node.testsFirst,
          condition: () => node.condition && test(node.condition, frame),
          body: () => block(node.body, frame),
          step: () => block(node.step, frame),
        },
        node,
      );
    case "Return":
      return { kind: "Return", values: [node.value ? value(node.value, frame) : nil(node)], ...place(node) };
    case "Break":
      return { kind: "Break", ...place(node) };
    case "Continue":
      return frame.loops.continue(node);
  }
}

function evaluate(node: Expression, frame: Frame): SharedStatement | SharedStatement[] {
  if (node.kind === "Comma") return node.items.flatMap((item) => evaluate(item, frame));
  if (node.kind === "Assignment") return assignmentStatement(node, frame);
  const result = value(node, frame);
  return evaluation(result.kind === "Parenthesized" ? result.expression : result);
}
