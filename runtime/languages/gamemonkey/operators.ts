/** The whole of each operator. Compiled code calls these when its own paths for plain numbers do not apply. */
import { runtimeError } from "../../core/calls/errors.js";
import { metamethod } from "../../core/tables/metatables.js";
import { allocate } from "../../core/model/meter.js";
import type { Site } from "../../core/model/sites.js";
import type { Field, Value } from "../../core/model/values.js";
import { type Arithmetic, onFloats, onInts } from "../c-like/numbers.js";
import { withoutThis } from "./functions.js";
import { machine } from "./machine.js";
import { joinable } from "./text.js";
import {
  FLOAT,
  INT,
  LibraryValue,
  NULL,
  numberOf,
  single,
  singleOf,
  STRING,
  typeIdOf,
  typeNameOf,
} from "./values.js";

interface Operator {
  /** As `typeRegisterOperator` and messages name it. */
  readonly name: string;
  /** What serves for a host object or a table from Lua. */
  readonly event?: Field;
  readonly int: (left: number, right: number, site: Site) => number;
  readonly float?: Arithmetic;
  readonly string?: (left: Value, right: Value) => Value;
}

function join(left: Value, right: Value): string {
  const first = joinable(left);
  const second = joinable(right);
  allocate(first.length + second.length);
  return first + second;
}

/** `folder ^ name` joins a path. */
function joinPath(left: Value, right: Value): Value {
  if (typeof left !== "string" || typeof right !== "string") return undefined;
  if (left === "" || right === "") return left + right;
  return join(/[\\/]/.test(left.at(-1)!) ? left : left + "\\", right.replace(/^[\\/]/, ""));
}

export function quotient(left: number, right: number, site: Site): number {
  return right === 0 ? runtimeError(site, "divide by zero") : (left / right) | 0;
}

export function remainder(left: number, right: number, site: Site): number {
  return right === 0 ? runtimeError(site, "divide by zero") : (left % right) | 0;
}

const next = (operand: number): number => operand + 1;
const previous = (operand: number): number => operand - 1;
const negative = (operand: number): number => -operand;
const same = (operand: number): number => operand;

const ADD: Operator = { name: "add", event: "$__add", int: onInts["+"], float: onFloats["+"], string: join };
const SUBTRACT: Operator = { name: "sub", event: "$__sub", int: onInts["-"], float: onFloats["-"] };
const MULTIPLY: Operator = { name: "mul", event: "$__mul", int: onInts["*"], float: onFloats["*"] };
const DIVIDE: Operator = { name: "div", event: "$__div", int: quotient, float: onFloats["/"] };
const REMAINDER: Operator = { name: "mod", event: "$__mod", int: remainder, float: onFloats["%"] };
const OR: Operator = { name: "bitor", event: "$__bor", int: onInts["|"] };
const XOR: Operator = { name: "bitxor", event: "$__bxor", int: onInts["^"], string: joinPath };
const AND: Operator = { name: "bitand", event: "$__band", int: onInts["&"] };
const LEFT: Operator = { name: "shiftleft", event: "$__shl", int: onInts["<<"] };
const RIGHT: Operator = { name: "shiftright", event: "$__shr", int: onInts[">>"] };
const NEGATE: Operator = { name: "neg", event: "$__unm", int: negative, float: negative };
const PLUS: Operator = { name: "pos", int: same, float: same };
const INVERT: Operator = { name: "bitinv", event: "$__bnot", int: (operand) => ~operand };
const INCREMENT: Operator = { name: "inc", int: next, float: next };
const DECREMENT: Operator = { name: "dec", int: previous, float: previous };

function apply(site: Site, operator: Operator, left: Value, right: Value, isUnary = false): Value {
  const type = Math.max(typeIdOf(left), typeIdOf(right));
  // The reference leaves the result with the type of the left operand.
  if (type === INT && typeIdOf(left) === NULL) return undefined;
  if (type === INT) return operator.int(numberOf(left), numberOf(right), site) | 0;
  if (type === FLOAT && operator.float) return single(operator.float(singleOf(left), singleOf(right)));
  if (type === STRING && operator.string) return operator.string(left, right);
  const handler = operator.event && (metamethod(left, operator.event) ?? metamethod(right, operator.event));
  if (type > STRING && typeof handler === "function") return handler(site, left, right) as Value;
  return applyDefined(site, operator.name, type, isUnary ? [left] : [left, right]);
}

/** An operator that a library or a script has defined for `type`. */
export function applyDefined(site: Site, name: string, type: number, operands: Value[]): Value {
  const owner = operands[typeIdOf(operands[0]) === type ? 0 : 1];
  const builtIn = owner instanceof LibraryValue ? owner.operator?.(name) : undefined;
  if (builtIn) return builtIn(operands[0], operands[1]);
  const registered = machine().typeOperators[type]?.get(name);
  if (registered) return withoutThis(site, registered)(site, ...operands) as Value;
  const kind = operands.length === 1 ? "unary operator" : "operator";
  runtimeError(site, `${kind} ${name} undefined for type ${operands.map(typeNameOf).join(" and ")}`);
}

export function add(site: Site, left: Value, right: Value): Value {
  const joins = typeof left === "string" && (typeof right === "string" || typeof right === "number");
  return joins ? join(left, right) : apply(site, ADD, left, right);
}

export const subtract = (site: Site, left: Value, right: Value): Value => apply(site, SUBTRACT, left, right);
export const multiply = (site: Site, left: Value, right: Value): Value => apply(site, MULTIPLY, left, right);
export const divide = (site: Site, left: Value, right: Value): Value => apply(site, DIVIDE, left, right);
export const modulo = (site: Site, left: Value, right: Value): Value => apply(site, REMAINDER, left, right);
export const bitOr = (site: Site, left: Value, right: Value): Value => apply(site, OR, left, right);
export const bitXor = (site: Site, left: Value, right: Value): Value => apply(site, XOR, left, right);
export const bitAnd = (site: Site, left: Value, right: Value): Value => apply(site, AND, left, right);
export const shiftLeft = (site: Site, left: Value, right: Value): Value => apply(site, LEFT, left, right);
export const shiftRight = (site: Site, left: Value, right: Value): Value => apply(site, RIGHT, left, right);
export const negate = (site: Site, operand: Value): Value => apply(site, NEGATE, operand, operand, true);
export const plus = (site: Site, operand: Value): Value => apply(site, PLUS, operand, operand, true);
export const invert = (site: Site, operand: Value): Value => apply(site, INVERT, operand, operand, true);
export const increment = (site: Site, operand: Value): Value =>
  apply(site, INCREMENT, operand, operand, true);
export const decrement = (site: Site, operand: Value): Value =>
  apply(site, DECREMENT, operand, operand, true);
