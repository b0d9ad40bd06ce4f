// oxlint-disable no-explicit-any
import { watchOperator } from "../../core/tables/fields.js";
import { isErrorPrototype } from "./realms.js";

/** As in Lua, either operand of a binary operator may be of another type: `2 * vector`. */
type Binary<Outcome = unknown> = (left: any, right: any) => Outcome;

/** Lua's metamethods, without their underscores. */
export interface Operators<Instance = any> {
  add?: Binary;
  sub?: Binary;
  mul?: Binary;
  div?: Binary;
  mod?: Binary;
  pow?: Binary;
  idiv?: Binary;
  band?: Binary;
  bor?: Binary;
  bxor?: Binary;
  shl?: Binary;
  shr?: Binary;
  concat?: Binary;
  eq?: Binary<boolean>;
  lt?: Binary<boolean>;
  le?: Binary<boolean>;
  unm?: (operand: Instance) => unknown;
  bnot?: (operand: Instance) => unknown;
  len?: (operand: Instance) => unknown;
  tostring?: (operand: Instance) => string;
  call?: (callee: Instance, ...values: any[]) => unknown;
  close?: (operand: Instance, error: unknown) => unknown;
}

const EVENTS =
  /^(add|sub|mul|div|mod|pow|idiv|band|bor|bxor|shl|shr|concat|eq|lt|le|unm|bnot|len|tostring|call|close)$/;

const operatorsByPrototype = /* @__PURE__ */ new WeakMap<object, Operators>();
let hasAny = false;

/**
 * Gives the instances of a class and its subclasses operators in every state. Call it before a script meets
 * one. It also marks an old-style constructor function as a class.
 */
export function defineOperators<Class extends abstract new (...values: any[]) => object>(
  type: Class,
  operators: Operators<InstanceType<Class>>,
): Class {
  for (const [event, operator] of Object.entries(operators)) {
    if (!EVENTS.test(event))
      throw new TypeError(`'${event}' is not an operator: use names such as add, eq and unm`);
    if (typeof operator !== "function") throw new TypeError(`The operator '${event}' must be a function`);
  }
  operatorsByPrototype.set(type.prototype, { ...operatorsByPrototype.get(type.prototype), ...operators });
  hasAny = true;
  return type;
}

/** Compiled code counts on operators not suspending, until it is told of one that may. */
export function letOperatorsWait(): void {
  if (hasAny) watchOperator(() => undefined);
}

export function hasOperators(prototype: object): boolean {
  return operatorsByPrototype.has(prototype);
}

/** The operators of objects with this prototype, and the name that error messages call them by. */
export function operatorsOf(prototype: object): { name: string | undefined; operators: Operators } {
  let name: string | undefined;
  let operators: Operators = {};
  for (let link: object | null = prototype; link !== null; link = Object.getPrototypeOf(link)) {
    if (hasOperators(link)) name = prototype.constructor.name;
    // Scripts take errors for strings: `"failed: " .. problem`.
    if (isErrorPrototype(link)) operators.concat ??= (left, right) => `${left}${right}`;
    operators = { ...operatorsByPrototype.get(link), ...operators };
  }
  return { name, operators };
}
