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
  const lower = (): JsStatement[] =>
    node.kind === "LocalDeclaration"
      ? passingFailure(body, node, () => lowerLocalDeclaration(body, node))
      : body.scoped(() => passingFailure(body, node, () => dispatch(body, node)));
  const lowered = "body" in node || node.kind === "If" ? lower() : body.markedStatements(lower);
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
  const { sites } = body;
  const outcomes = new Set<number | undefined>();
  const lowerBranch = (statements: Statement[]): JsStatement[] => {
    const { known } = sites;
    const lowered = lowerBlock(body, statements);
    if (!/^(Return|Break|Goto)$/.test(statements.at(-1)?.kind ?? "")) outcomes.add(sites.known);
    sites.known = known;
    return lowered;
  };
  const clauses = node.clauses.map(({ condition, body: statements }) => {
    return { condition, test: body.marked(() => body.test(condition)), statements: lowerBranch(statements) };
  });
  const otherwise = lowerBranch(node.otherwise ?? []);
  sites.known = outcomes.size === 1 ? [...outcomes][0] : undefined;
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
