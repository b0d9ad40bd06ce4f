/** From Lua's values to patterns. */
import type { Site } from "../../core/model/sites.js";
import { isNumber, isTable, Userdata, type Table, type Value } from "../../core/model/values.js";
import { libraryError } from "../../core/operations/arguments.js";
import { coerceToString } from "../../core/operations/concat.js";
import { liveEntries } from "../../core/tables/entries.js";
import { normalizeKey, rawGet } from "../../core/tables/table.js";
import { grammar, ruleName } from "./grammar.js";
import {
  capture,
  EMPTY,
  exactly,
  FAILURE,
  literal,
  matchTime,
  MAY_BE_EMPTY,
  repeat,
  sequence,
  skip,
  type Node,
} from "./nodes.js";
import { Pattern } from "./pattern.js";
import { wholeNumber } from "./whole-number.js";

export const PATTERN_TYPE = "lpeg-pattern";
/** The highest index of an argument or a value that a capture may ask for. */
export const HIGHEST_INDEX = 32767;

export function patternIn(value: Value): Pattern | undefined {
  return value instanceof Userdata && value.payload instanceof Pattern ? value.payload : undefined;
}

/** What `lpeg.P` makes of a value, if anything. */
export function nodeOf(site: Site, value: Value): Node | undefined {
  if (typeof value === "string") return literal(value);
  if (typeof value === "boolean") return value ? EMPTY : FAILURE;
  if (typeof value === "function") return matchTime(EMPTY, value);
  if (isNumber(value)) return skip(wholeNumber(value) ?? 0);
  return isTable(value) ? grammarOf(site, value) : patternIn(value)?.node;
}

function grammarOf(site: Site, rules: Table): Node {
  const head = rawGet(rules, 1);
  const initial = typeof head === "string" || isNumber(head) ? normalizeKey(head) : 1;
  const first = rawGet(rules, initial);
  if (first === undefined) libraryError(site, "grammar has no initial rule");
  const body =
    patternIn(first)?.node ??
    libraryError(site, `initial rule '${coerceToString(initial)}' is not a pattern`);
  const bodies = new Map<Value, Node>([[initial, body]]);
  for (const [name, rule] of liveEntries(rules)) {
    if (name === 1) continue;
    bodies.set(
      name,
      patternIn(rule)?.node ?? libraryError(site, `rule '${ruleName(name)}' is not a pattern`),
    );
  }
  return grammar(site, bodies);
}

/** `body ^ count`: at least so many times, or for a negative count, at most. */
export function power(site: Site, body: Node, count: number): Node {
  if (count < 0) return repeat(body, -count);
  if (body.traits & MAY_BE_EMPTY) libraryError(site, "loop body may accept empty string");
  return sequence(exactly(body, count), repeat(body, Infinity));
}

/** `body / replacement`, or else the position of the operand that is wrong, and why. */
export function quotient(body: Node, replacement: Value): Node | [position: number, problem: string] {
  if (typeof replacement === "function") return capture(body, "function", replacement);
  if (typeof replacement === "string") return capture(body, "format", replacement);
  if (isTable(replacement)) return capture(body, "query", replacement);
  if (!isNumber(replacement)) return [2, "invalid replacement value"];
  const index = wholeNumber(replacement) ?? 0;
  return index >= 0 && index <= HIGHEST_INDEX ? capture(body, "select", index) : [1, "invalid number"];
}
