import type * as ESTree from "estree";
import * as js from "../estree/builders.js";
import type { Js, JsStatement } from "../estree/builders.js";
import type { GenericFor, Statement } from "../tree.js";
import { received } from "./assignments.js";
import { declaration, pattern, type Body, type JumpTarget } from "./context.js";
import { list } from "./expressions.js";
import { regionsOf } from "./jumps.js";

export function forOf(variable: ESTree.Pattern, values: Js, turn: JsStatement[]): JsStatement {
  return {
    type: "ForOfStatement",
    await: false,
    left: declaration("let", variable),
    right: values,
    body: js.block(turn),
  };
}

/** The loop that `make` gives, with a target for each `break` in its `statements`. */
export function loop(
  body: Body,
  statements: Statement[],
  make: () => JsStatement,
  depth = body.closers.length,
): JsStatement[] {
  const outer = body.breakTarget;
  // A jump back makes a loop of its own, which a plain `break` would leave.
  const label = hasJumpBack(statements) ? js.name(body.module.unique("loop$")) : undefined;
  const target: JumpTarget = { depth, jump: js.jump("BreakStatement", label) };
  body.breakTarget = target;
  const made = make();
  body.breakTarget = outer;
  return [label ? js.labelled(label, made) : made];
}

function hasJumpBack(statements: Statement[]): boolean {
  return regionsOf(statements).some(({ isLoop }) => isLoop) || statements.flatMap(blocksOf).some(hasJumpBack);
}

/** Those that are no loop's. */
function blocksOf(node: Statement): Statement[][] {
  if (node.kind === "If") return [...node.clauses.map((clause) => clause.body), node.otherwise ?? []];
  return node.kind === "Do" ? [node.body] : [];
}

export function genericLoop(body: Body, node: GenericFor, block: () => JsStatement[]): JsStatement[] {
  const { module, closers, chunk } = body;
  const { closesVariables, revisedClosing } = chunk.options.dialect;
  const [first] = node.values;
  const isWalk =
    first.kind === "Call" && first.callee.kind === "Global" && /^i?pairs$/.test(first.callee.name);
  const depth = closers.length;
  const site = body.site(node, [{ kind: "i", name: "for iterator" }]);
  const values = js.call(module.own("turns"), [site, js.literal(depth), ...list(body, node.values)]);
  const variables = (): ESTree.ArrayPattern =>
    pattern(node.variables.map((variable) => received(body, variable)));
  const resumed: Js = {
    type: "AssignmentExpression",
    operator: "=",
    left: variables(),
    right: js.yieldValue(js.NULL),
  };
  const isOver = js.and(
    js.isNull(body.place(node.variables[0])),
    js.isUndefined(js.member(resumed, js.literal(0))),
  );
  const waiting = body.isGenerator ? [js.from(node, js.ifThen(isOver, [js.jump("BreakStatement")]))] : [];
  body.canSuspend = true;
  // Should `pairs` give something to close after all, the next way out of any scope around it does that.
  if (closesVariables) closers.push(revisedClosing || !isWalk);
  const output = loop(body, node.body, () => forOf(variables(), values, [...waiting, ...block()]), depth);
  closers.length = depth;
  return output;
}
