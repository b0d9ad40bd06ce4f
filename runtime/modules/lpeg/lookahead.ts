/** What the next symbol alone tells of a pattern. Both engines use it to avoid attempts, and places to return to. */
import { spend } from "../../core/model/meter.js";
import { CALLS_BACK, NEVER_FAILS, partsOf, type Node, type NodeOf, type Start } from "./nodes.js";
import { ALL_BYTES, ALL_SYMBOLS, NO_SYMBOLS, oneByte, type Symbols } from "./symbols.js";

/** What an operation on sets is charged against limits. */
const SET_STEPS = 8;

/** With any other next symbol, `node` fails and calls no function. */
export function firstSymbols(node: Node): Symbols {
  const { consuming, passing } = startOf(node);
  return consuming | passing;
}

/** `passing` is for a match of nothing, which leaves the symbol to what follows. Calling back counts as consuming. */
function startOf(node: Node): Start {
  spend(SET_STEPS);
  return (node.start ??= findStart(node));
}

function start(consuming: Symbols, passing: Symbols = NO_SYMBOLS): Start {
  return { consuming, passing };
}

function findStart(node: Node): Start {
  switch (node.kind) {
    case "literal":
      return node.text === "" ? start(NO_SYMBOLS, ALL_SYMBOLS) : start(oneByte(node.text.charCodeAt(0)));
    case "set":
      return start(node.bytes);
    case "skip":
      return start(ALL_BYTES);
    case "sequence":
      return partsOf(node).reduce(followedBy, start(NO_SYMBOLS, ALL_SYMBOLS));
    case "choice":
      return partsOf(node)
        .map(startOf)
        .reduce((left, right) => start(left.consuming | right.consuming, left.passing | right.passing));
    case "repeat":
      return start(startOf(node.body).consuming, ALL_SYMBOLS);
    case "and":
      return start(callingBack(node.body), firstSymbols(node.body));
    case "not":
      return start(
        callingBack(node.body),
        ALL_SYMBOLS ^ (isDecidedByFirst(node.body) ? firstSymbols(node.body) : NO_SYMBOLS),
      );
    case "capture":
      return node.capture.kind === "matchTime" ? start(firstSymbols(node.body)) : startOf(node.body);
    case "call":
      return startOf(node.rule.body);
    default:
      return start(node.traits & CALLS_BACK ? ALL_SYMBOLS : NO_SYMBOLS, ALL_SYMBOLS);
  }
}

/** It looks at `next` only if that can be reached at once, which is why it ends in a grammar. */
function followedBy(before: Start, next: Node): Start {
  if (before.passing === NO_SYMBOLS) return before;
  const { consuming, passing } = startOf(next);
  return start(before.consuming | (before.passing & consuming), before.passing & passing);
}

function callingBack(node: Node): Symbols {
  return node.traits & CALLS_BACK ? firstSymbols(node) : NO_SYMBOLS;
}

/** Whether `node` succeeds with every one of its first symbols. */
export function isDecidedByFirst(node: Node): boolean {
  spend(1);
  if (node.traits & NEVER_FAILS) return true;
  switch (node.kind) {
    case "set":
      return true;
    case "sequence": {
      const [first, ...rest] = partsOf(node);
      return rest.every(({ traits }) => traits & NEVER_FAILS) && isDecidedByFirst(first);
    }
    case "choice":
      return partsOf(node).every(isDecidedByFirst);
    case "and":
    case "not":
      return !(node.traits & CALLS_BACK) && isDecidedByFirst(node.body);
    case "capture":
      return node.capture.kind !== "matchTime" && isDecidedByFirst(node.body);
    case "call":
      return isDecidedByFirst(node.rule.body);
    default:
      return false;
  }
}

export interface Alternative {
  node: Node;
  first: Symbols;
  /** Whether, once its first symbol is seen, no later alternative can matter. */
  isFinal: boolean;
}

export function alternativesOf(whole: NodeOf<"sequence" | "choice">): Alternative[] {
  let later = NO_SYMBOLS;
  const alternatives = partsOf(whole)
    .reverse()
    .map((node) => {
      const first = firstSymbols(node);
      const isFinal = (first & later) === NO_SYMBOLS || isDecidedByFirst(node);
      later |= first;
      return { node, first, isFinal };
    });
  return alternatives.reverse();
}
