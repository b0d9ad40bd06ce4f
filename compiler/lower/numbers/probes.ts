import { asIndex } from "../../analyze/globals.js";
import { isAlwaysTruthy } from "../../analyze/type-lattice.js";
import type { Js } from "../../estree/builders.js";
import type { Expression, Unary } from "../../tree.js";
import type { Attempt } from "./attempt.js";
import { isIndex, isUsuallyIndex, plainLength } from "../tables/indexing.js";
import * as js from "../../estree/builders.js";

/**
 * Reads a variable, a field or an item of an array without metamethods or helpers. The value is nil where
 * they would be needed, which fails the guard that the caller puts on it.
 */
export function probe(attempt: Attempt, node: Expression): Js {
  const { body } = attempt;
  if (body.evaluated.has(node) || (node.kind !== "Index" && node.kind !== "Global")) return body.value(node);
  const { object, key } = asIndex(node);
  const table = probeSubject(attempt, object);
  if (key.kind === "String") return js.member(table, body.chunk.field(key.value));
  const items = attempt.check(js.member(table, "arr"), js.isDefined);
  const index = attempt.arrayIndex(key);
  return js.member(items, isUsuallyIndex(body.typeOf(key)) ? index : attempt.check(index, isIndex, "index"));
}

export function probeSubject(attempt: Attempt, node: Expression): Js {
  const value = probe(attempt, node);
  return isAlwaysTruthy(attempt.body.typeOf(node))
    ? attempt.hold(value)
    : attempt.check(value, js.isDefined, "defined");
}

export function probeLength(attempt: Attempt, node: Unary): Js {
  const { test, value } = plainLength(attempt.body, node, attempt.hold(probe(attempt, node.operand)));
  if (test !== undefined) attempt.guards.push(test);
  return value;
}
