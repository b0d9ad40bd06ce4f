import { spend } from "../../core/model/meter.js";
import type { Site } from "../../core/model/sites.js";
import { typeName, type Value } from "../../core/model/values.js";
import { libraryError } from "../../core/operations/arguments.js";
import { coerceToString } from "../../core/operations/concat.js";
import * as nodes from "./nodes.js";
import {
  CALLS_BACK,
  HAS_CAPTURES,
  IS_OPEN,
  MAY_BE_EMPTY,
  NEVER_FAILS,
  partsOf,
  type Node,
  type Rule,
} from "./nodes.js";

const EMPTINESS = MAY_BE_EMPTY | NEVER_FAILS;

export function ruleName(name: Value): string {
  return coerceToString(name) ?? `(a ${typeName(name)})`;
}

/** The names that `whole` refers to, in the order of its text. */
export function openNames(whole: Node): Value[] {
  const names: Value[] = [];
  const seen = new Set<Node>();
  const waiting = [whole];
  for (let next; (next = waiting.pop()) !== undefined;) {
    spend(1);
    if (!(next.traits & IS_OPEN) || seen.has(next)) continue;
    seen.add(next);
    if (next.kind === "reference") names.push(next.name);
    else if ("body" in next) waiting.push(next.body);
    else if ("parts" in next) for (const part of next.parts.toReversed()) waiting.push(part);
  }
  return names;
}

/** Ties the references in `bodies` to the rules of those names, and gives a call of the first rule. */
export function grammar(site: Site, bodies: Map<Value, Node>): Node {
  const [first] = bodies.keys();
  const used = new Set([first]);
  let shared = 0;
  for (const body of bodies.values()) {
    shared |= body.traits & (HAS_CAPTURES | CALLS_BACK);
    for (const name of openNames(body)) {
      if (!bodies.has(name)) libraryError(site, `rule '${ruleName(name)}' undefined in given grammar`);
      used.add(name);
    }
  }

  const emptinessOf = emptinessFinder(site, bodies);
  const rules: Rule[] = [...used].map((name) => ({ name, body: bodies.get(name)! }));
  const calls = new Map(rules.map((rule) => [rule.name, nodes.call(rule, shared | emptinessOf(rule.name))]));
  const copies = new Map<Node, Node>();
  for (const rule of rules) {
    const refuseLoop = (): never => libraryError(site, `empty loop in rule '${ruleName(rule.name)}'`);
    rule.body = withCalls(rule.body, { calls, copies, refuseLoop });
  }
  return calls.get(first)!;
}

/**
 * Gives a function that tells whether a rule may be empty, and whether it never fails. That takes a visit to just
 * the rules that it can reach without consuming anything, so meeting a rule again means left recursion.
 */
function emptinessFinder(site: Site, bodies: Map<Value, Node>): (name: Value) => number {
  const known = new Map<Value, number | undefined>();

  function ofRule(name: Value): number {
    if (!known.has(name)) known.set(name, undefined).set(name, ofNode(bodies.get(name)!));
    return known.get(name) ?? libraryError(site, `rule '${ruleName(name)}' may be left recursive`);
  }

  function ofNode(node: Node): number {
    spend(1);
    if (node.kind === "reference") return ofRule(node.name);
    if (!(node.traits & IS_OPEN)) return node.traits & EMPTINESS;
    if (node.kind === "choice") return partsOf(node).reduce((found, part) => found | ofNode(part), 0);
    if (node.kind === "sequence")
      return partsOf(node).reduce((found, part) => found && found & ofNode(part), EMPTINESS);
    const inner = "body" in node ? ofNode(node.body) : 0;
    if (node.kind === "capture") return node.capture.kind === "matchTime" ? inner & MAY_BE_EMPTY : inner;
    return (node.traits & EMPTINESS) | (node.kind === "and" ? inner : 0);
  }

  return ofRule;
}

interface Closing {
  calls: Map<Value, Node>;
  copies: Map<Node, Node>;
  refuseLoop(): never;
}

function withCalls(node: Node, closing: Closing): Node {
  if (!(node.traits & IS_OPEN)) return node;
  let copy = closing.copies.get(node);
  if (copy === undefined) closing.copies.set(node, (copy = rebuild(node, closing)));
  return copy;
}

function rebuild(node: Node, closing: Closing): Node {
  const inner = (part: Node): Node => withCalls(part, closing);
  switch (node.kind) {
    case "sequence":
      return partsOf(node).map(inner).reduce(nodes.sequence);
    case "choice":
      return partsOf(node).map(inner).reduce(nodes.choice);
    case "repeat": {
      const body = inner(node.body);
      if (node.most === Infinity && body.traits & MAY_BE_EMPTY) closing.refuseLoop();
      return nodes.repeat(body, node.most);
    }
    case "and":
    case "not":
      return nodes.predicate(node.kind, inner(node.body));
    case "behind":
      return nodes.behind(inner(node.body), node.length);
    case "capture":
      return nodes.capture(inner(node.body), node.capture.kind, node.capture.operand);
    case "reference":
      return closing.calls.get(node.name)!;
    default:
      return node;
  }
}
