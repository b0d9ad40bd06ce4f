import * as js from "../../estree/builders.js";
import type { Js } from "../../estree/builders.js";
import type { Expression, Index } from "../../tree.js";
import type { Body } from "../context/body.js";
import { Operands } from "../context/operands.js";
import { isUnboxed } from "../context/variables.js";
import { isIndex, nilGuards } from "../tables/indexing.js";
import { lowerAttempt } from "./arithmetic.js";
import { Attempt } from "./attempt.js";
import { double } from "./doubles.js";

/** Whether `node` is `list[a + b]` or the like, of variables and constants. */
function hasSumKey(body: Body, { key }: Index): boolean {
  const isTerm = (node: Expression): boolean =>
    node.kind === "Binary"
      ? "+-*".includes(node.operator) && isTerm(node.left) && isTerm(node.right)
      : node.kind === "Integer" || (node.kind === "Local" && !isUnboxed(body.binding(node.variable)));
  return (
    body.isInline &&
    key.kind === "Binary" &&
    body.typeOf(key).kind === "any" &&
    !body.evaluated.has(key) &&
    isTerm(key)
  );
}

/** As a key, a float is as good as the integer that it equals, so the sum needs no check of which it is. */
export function lowerItem(body: Body, node: Index): Js | undefined {
  if (!hasSumKey(body, node)) return undefined;
  const operands = new Operands(body);
  const subject = operands.late(node.object);
  const fast = (attempt: Attempt): Js => {
    const index = attempt.check(double(attempt, node.key, false).value, isIndex);
    attempt.guards.push(...nilGuards(body, node.object, subject));
    return attempt.check(
      js.member(attempt.check(js.member(subject, "arr"), js.isDefined), index),
      js.isDefined,
    );
  };
  const slow = (): Js =>
    body.operation("getIndex", node, body.indexSite(node), [subject, body.value(node.key)]);
  return operands.before(lowerAttempt(body, node.key, fast, slow));
}
