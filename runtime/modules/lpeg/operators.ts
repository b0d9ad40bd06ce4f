import { current } from "../../core/model/current.js";
import type { Site } from "../../core/model/sites.js";
import { Userdata, type LuaFunction, type Table, type Value } from "../../core/model/values.js";
import { coerceToNumber } from "../../core/numbers/numbers.js";
import { libraryError } from "../../core/operations/arguments.js";
import { displayType } from "../../core/tables/metatables.js";
import { recordOf } from "../../core/tables/table.js";
import { choice, difference, predicate, sequence, type Node } from "./nodes.js";
import { nodeOf, PATTERN_TYPE, power, quotient } from "./operands.js";
import { Pattern } from "./pattern.js";
import { wholeNumber } from "./whole-number.js";

/** A pattern as a script of the current state holds it. */
export function wrap(node: Node): Userdata<Pattern> {
  return new Userdata(new Pattern(node), current.state.slot(patternMetatable));
}

/** `argumentError` would take the name of an operand for that of the function. */
function operandError(site: Site, position: number, event: string, problem: string): never {
  const name = current.state.dialect.namesLibraryFunctions ? event : "?";
  libraryError(site, `bad argument #${position} to '${name}' (${problem})`);
}

export function checkOperand(site: Site, value: Value, position: number, event: string): Node {
  return (
    nodeOf(site, value) ??
    operandError(site, position, event, `${PATTERN_TYPE} expected, got ${displayType(value)}`)
  );
}

function binary(event: string, combine: (left: Node, right: Node) => Node): LuaFunction {
  return (site, left, right) =>
    wrap(combine(checkOperand(site, left, 1, event), checkOperand(site, right, 2, event)));
}

function unary(event: string, kind: "and" | "not"): LuaFunction {
  return (site, operand) => wrap(predicate(kind, checkOperand(site, operand, 1, event)));
}

function raiseTo(site: Site, base?: Value, exponent?: Value): Value {
  const number =
    coerceToNumber(exponent) ?? operandError(site, 2, "pow", `number expected, got ${displayType(exponent)}`);
  const count = wholeNumber(number);
  if (count === undefined) operandError(site, 2, "pow", "number has no integer representation");
  return wrap(power(site, checkOperand(site, base, 1, "pow"), count));
}

export function divided(site: Site, body: Node, replacement: Value): Node {
  const node = quotient(body, replacement);
  return Array.isArray(node) ? operandError(site, node[0], "div", node[1]) : node;
}

function divide(site: Site, body?: Value, replacement?: Value): Value {
  return wrap(divided(site, checkOperand(site, body, 1, "div"), replacement));
}

/** The key of `state.slot`. The module adds itself as `__index`. */
export function patternMetatable(): Table {
  return recordOf({
    __name: PATTERN_TYPE,
    __mul: binary("mul", sequence),
    __add: binary("add", choice),
    __sub: binary("sub", difference),
    __pow: raiseTo,
    __div: divide,
    __len: unary("len", "and"),
    __unm: unary("unm", "not"),
  });
}
