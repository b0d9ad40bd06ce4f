/** Compiled code does these itself for two numbers. No method that they call can suspend. */
import { allocate } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import {
  type Field,
  isHostObject,
  isTable,
  isTruthy,
  type LuaFunction,
  typeName,
  type Value,
} from "../../../core/model/values.js";
import { metamethod } from "../../../core/tables/metatables.js";
import { onFloats } from "../../c-like/numbers.js";
import { type Machine, runningMachine, type TagEvent } from "../model/machine.js";
import { fail, failOn } from "./errors.js";

/** A host's object has metamethods in place of a tag. */
function hostMethod(operand: Value, event: TagEvent): LuaFunction | undefined {
  const method = isHostObject(operand) ? metamethod(operand, `$__${event}` as Field) : undefined;
  return typeof method === "function" ? (site, left, right) => method(site, left, right) : undefined;
}

function methodFor(machine: Machine, left: Value, right: Value, event: TagEvent): LuaFunction | undefined {
  return (
    machine.tagOf(left).methods[event] ??
    machine.tagOf(right).methods[event] ??
    hostMethod(left, event) ??
    hostMethod(right, event) ??
    machine.userdata.methods[event]
  );
}

const computations = { add: onFloats["+"], sub: onFloats["-"], mul: onFloats["*"], div: onFloats["/"] };

function arithmetic(site: Site, left: Value, right: Value, event: keyof typeof computations): Value {
  const machine = runningMachine();
  const [first, second] = [machine.toNumber(left), machine.toNumber(right)];
  if (first !== undefined && second !== undefined) return machine.round(computations[event](first, second));
  if (machine.traits.firstToNumber === "left") left = first ?? left;
  else right = second ?? right;
  const method = methodFor(machine, left, right, event);
  if (method !== undefined) return method(site, left, right, event) as Value;
  const culprit = first === undefined ? 0 : 1;
  return failOn(site, machine.messages.arithmetic, "perform arithmetic on", [left, right][culprit], culprit);
}

// Each operator reads the method of a tagged table by itself, which gives it an inline cache of its own.

export function add(site: Site, left: Value, right: Value): Value {
  const method = isTable(left) && typeof right !== "string" ? left.meta?.$__add : undefined;
  return typeof method === "function"
    ? (method(site, left, right, "add") as Value)
    : arithmetic(site, left, right, "add");
}

export function subtract(site: Site, left: Value, right: Value): Value {
  const method = isTable(left) && typeof right !== "string" ? left.meta?.$__sub : undefined;
  return typeof method === "function"
    ? (method(site, left, right, "sub") as Value)
    : arithmetic(site, left, right, "sub");
}

export function multiply(site: Site, left: Value, right: Value): Value {
  const method = isTable(left) && typeof right !== "string" ? left.meta?.$__mul : undefined;
  return typeof method === "function"
    ? (method(site, left, right, "mul") as Value)
    : arithmetic(site, left, right, "mul");
}

export function divide(site: Site, left: Value, right: Value): Value {
  const method = isTable(left) && typeof right !== "string" ? left.meta?.$__div : undefined;
  return typeof method === "function"
    ? (method(site, left, right, "div") as Value)
    : arithmetic(site, left, right, "div");
}

export function negate(site: Site, operand: Value): Value {
  const machine = runningMachine();
  const number = machine.toNumber(operand);
  if (number !== undefined) return -number;
  const method = methodFor(machine, operand, undefined, "unm");
  if (method !== undefined) return method(site, operand, undefined, "unm") as Value;
  return failOn(site, machine.messages.arithmetic, "perform arithmetic on", operand, 0);
}

/** `^` is never more than a method, which the library sets for numbers. */
export function power(site: Site, left: Value, right: Value): Value {
  const machine = runningMachine();
  const method =
    machine.tagOf(left).methods.pow ??
    methodFor(machine, left, right, "pow") ??
    fail(site, machine.messages.power);
  return method(site, left, right, "pow") as Value;
}

/** `position` is that of `left` among the operands of its site. */
function join(site: Site, left: Value, right: Value, position: number, isLast: boolean): Value {
  const machine = runningMachine();
  const [first, second] = [machine.toText(left), machine.toText(right)];
  if (first !== undefined && second !== undefined) {
    allocate(first.length + (isLast ? second.length : 0));
    return first + second;
  }
  if (machine.traits.firstToText === "left") left = first ?? left;
  else right = second ?? right;
  const method = methodFor(machine, left, right, "concat");
  if (method !== undefined) return method(site, left, right, "concat") as Value;
  if (first === undefined) failOn(site, machine.messages.concat, "concat", left, position);
  return failOn(site, machine.messages.concat, "concat", right, isLast ? position + 1 : -1);
}

export function concat(site: Site, left: Value, right: Value): Value {
  if (typeof left !== "string" || typeof right !== "string") return join(site, left, right, 0, true);
  allocate(left.length + right.length);
  return left + right;
}

/** `a .. b .. c` in Lua 4.0, which joins from the right. */
export function concatAll(site: Site, ...operands: Value[]): Value {
  const last = operands.length - 1;
  let tail = operands[last];
  for (let index = last - 1; index >= 0; index--)
    tail = join(site, operands[index], tail, index, index === last - 1);
  return tail;
}

type Order = "lt" | "le" | "gt" | "ge";

function holds(event: Order, isLess: boolean, isAtMost: boolean): Value {
  const isBelow = event === "lt" || event === "ge" ? isLess : isAtMost;
  return isBelow === (event[0] === "l") ? 1 : undefined;
}

/** An order operator up to Lua 3.2, whose value is whatever a method returns. */
export function compare(site: Site, left: Value, right: Value, event: Order): Value {
  const machine = runningMachine();
  if (typeof left === "number" && typeof right === "number") {
    if (machine.traits.order === "difference") return holds(event, left - right < 0, left - right <= 0);
    return holds(event, left < right, left <= right);
  }
  if (machine.traits.ordersAsText) {
    left = machine.toText(left) ?? left;
    if (typeof left === "string") right = machine.toText(right) ?? right;
  }
  if (typeof left === "string" && typeof right === "string") return holds(event, left < right, left <= right);
  const method = methodFor(machine, left, right, event) ?? failToOrder(site, left, right);
  return method(site, left, right, event) as Value;
}

/** `left < right` in Lua 4.0, which derives every order operator from it. `>` and `<=` have swapped the operands. */
export function less(site: Site, left: Value, right: Value, isSwapped = false): boolean {
  const atHand = isTable(left) ? left.meta?.$__lt : undefined;
  if (typeof atHand === "function") return isTruthy(atHand(site, left, right, "lt") as Value);
  if (typeof left === "string" && typeof right === "string") return left < right;
  if (typeof left === "number" && typeof right === "number") return left < right;
  const method = methodFor(runningMachine(), left, right, "lt");
  if (method === undefined) failToOrder(site, isSwapped ? right : left, isSwapped ? left : right);
  return isTruthy(method(site, left, right, "lt") as Value);
}

function failToOrder(site: Site, left: Value, right: Value): never {
  const [first, second] = [typeName(left), typeName(right)];
  const operands = first === second ? `two ${first} values` : `${first} with ${second}`;
  fail(site, runningMachine().messages.order ?? `attempt to compare ${operands}`);
}
