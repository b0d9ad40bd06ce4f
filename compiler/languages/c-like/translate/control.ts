import { nil, place, returning } from "../../../tree-builders.js";
import type { Expression as Shared, Statement as SharedStatement } from "../../../tree.js";
import type { Control } from "../syntax/nodes.js";
import { choice } from "./choices.js";
import type { Loops } from "./loops.js";

/** How a language translates the parts. */
export interface Translators<Expression, Statement, Frame> {
  value(node: Expression, frame: Frame): Shared;
  /** Gives `true` or `false`. */
  test(node: Expression, frame: Frame): Shared;
  block(body: Statement[], frame: Frame): SharedStatement[];
}

export function control<Expression, Statement, Frame extends { loops: Loops }>(
  node: Control<Expression, Statement>,
  frame: Frame,
  { value, test, block }: Translators<Expression, Statement, Frame>,
): SharedStatement {
  switch (node.kind) {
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
      return returning(node.value ? value(node.value, frame) : nil(node), node);
    case "Break":
      return { kind: "Break", ...place(node) };
    case "Continue":
      return frame.loops.continue(node);
  }
}
