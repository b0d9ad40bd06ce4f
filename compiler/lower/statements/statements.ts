import type { JsStatement } from "../../estree/builders.js";
import type { If, Statement } from "../../tree.js";
import { lowerAssignment } from "./assignments.js";
import { lowerBlock, lowerJump } from "./blocks.js";
import type { Body } from "../context/body.js";
import { lowerLocalDeclaration, lowerLocalFunction } from "./declarations.js";
import { passingFailure } from "./failures.js";
import { dropLeftovers } from "./leftovers.js";
import { lowerLoop } from "./loops.js";
import { lowerReturn } from "./returns.js";
import * as js from "../../estree/builders.js";

/** Engines parse `else if` by recursion, so a longer chain is written flat. */
const LONGEST_CHAIN = 16;

export function lowerStatement(body: Body, node: Statement): JsStatement[] {
  body.statement = node;
  // A declaration may keep a temporary until the end of its block.
  const lowered =
    node.kind === "LocalDeclaration"
      ? passingFailure(body, node, () => lowerLocalDeclaration(body, node))
      : body.scoped(() => passingFailure(body, node, () => dispatch(body, node)));
  for (const statement of lowered) js.from(node, statement);
  return lowered;
}

function dispatch(body: Body, node: Statement): JsStatement[] {
  switch (node.kind) {
    case "LocalFunction":
      return lowerLocalFunction(body, node);
    case "Assignment":
      return lowerAssignment(body, node);
    case "ExpressionStatement":
      return [...dropLeftovers(body, node), ...js.statements(body.value(node.expression))];
    case "Do":
      return lowerBlock(body, node.body);
    case "If":
      return lowerIf(body, node);
    case "While":
    case "Repeat":
    case "NumericFor":
    case "GenericFor":
      return lowerLoop(body, node);
    case "Return":
      return lowerReturn(body, node);
    case "Break":
      return lowerJump(body, node, body.breakTarget!);
    case "Goto":
      return lowerJump(body, node, body.labels.get(node.label)!);
    default:
      return [];
  }
}

function lowerIf(body: Body, node: If): JsStatement[] {
  const clauses = node.clauses.map(({ condition, body: statements }) => {
    return { condition, test: body.test(condition), statements: lowerBlock(body, statements) };
  });
  const otherwise = lowerBlock(body, node.otherwise ?? []);
  if (clauses.length <= LONGEST_CHAIN) {
    return clauses.reduceRight(
      (rest, { test, statements }) => [js.ifThen(test, statements, rest)],
      otherwise,
    );
  }
  const done = body.label("chosen");
  const flat = clauses.map(({ condition, test, statements }) => {
    return js.from(condition, js.ifThen(test, [...statements, js.jump("BreakStatement", done)]));
  });
  return [js.labelled(done, js.block([...flat, ...otherwise]))];
}
