import { rawProperty } from "../../../runtime/core/tables/raw-fields.js";
import type { Js } from "../../estree/builders.js";
import type { Binary, Call, Expression, Index } from "../../tree.js";
import type { Body } from "../context/body.js";
import { isUnboxed, place } from "../context/variables.js";
import { rawKeyOf } from "../tables/records.js";
import { mathFunction, partsOf, type Attempt } from "./attempt.js";
import { hasHalves } from "./halves.js";
import { probe, probeSubject } from "./probes.js";
import * as js from "../../estree/builders.js";

/** A number that an attempt has as a double. */
export interface Double {
  value: Js;
  /** `either` is an integer if all of `leaves` are, else a float. */
  kind: "integer" | "float" | "either";
  leaves: Js[];
  /** It is NaN if some operand was not a number, so NaN has to fail the attempt. */
  isPoisoned?: boolean;
  /** It may be an integer past 2^53, which a double cannot hold. */
  mayOverflow?: boolean;
  /** It may be -0 where integer arithmetic would have given 0. */
  mayBeFalseZero?: boolean;
}

const BUILTINS = { mathAbs: "abs", mathFloor: "floor", mathSqrt: "sqrt" } as const;
const TWO_TO_53 = js.literal(2 ** 53);

/** Whether an attempt would do more with the expression than read it. */
export function isComputed(body: Body, node: Expression): boolean {
  if (node.kind === "Local") return isUnboxed(body.binding(node.variable));
  const type = body.typeOf(node);
  const isConstant =
    type.kind === "integer" ? type.low === type.high : type.kind === "float" && type.constant !== undefined;
  return !isConstant && partsOf(body, node) !== undefined;
}

/** Whether to bet on integer operands: the operator needs them, or is seldom used with others. */
export function expectsInteger(body: Body, node: Expression): boolean {
  const type = body.typeOf(node);
  if (type.kind !== "any" || !body.chunk.options.dialect.integers) return type.kind === "integer";
  if (node.kind === "Integer" || hasHalves(body, node)) return true;
  if (body.evaluated.has(node)) return false;
  if (node.kind === "Call") return mathFunction(body, node) === "mathFloor";
  if (node.kind === "Unary") return node.operator !== "-" || expectsInteger(body, node.operand);
  if (node.kind !== "Binary") return false;
  return (
    !"+-*".includes(node.operator) || (expectsInteger(body, node.left) && expectsInteger(body, node.right))
  );
}

/** `inFloat` says that only the value matters, not whether it is an integer, so boxed floats will do too. */
export function double(attempt: Attempt, node: Expression, inFloat: boolean): Double {
  const { body } = attempt;
  if (expectsInteger(body, node)) return { value: attempt.integer(node).value, kind: "integer", leaves: [] };
  const type = body.typeOf(node);
  if (type.kind === "float" && type.constant !== undefined) return floatOf(js.literal(type.constant));
  if (partsOf(body, node) === undefined) return leaf(attempt, node, inFloat);
  const isFloat = inFloat || type.kind === "float";
  if (node.kind === "Call") return mathCall(attempt, node, isFloat);
  if (node.kind === "Binary") return arithmetic(attempt, node, isFloat);
  if (node.kind !== "Unary" || node.operator !== "-")
    return { value: attempt.integer(node).value, kind: "integer", leaves: [] };
  const operand = exact(attempt, double(attempt, node.operand, isFloat));
  return {
    ...operand,
    value: js.unary("-", operand.value),
    mayBeFalseZero: operand.mayBeFalseZero || operand.kind !== "float",
  };
}

function floatOf(value: Js, ...operands: Double[]): Double {
  const isPoisoned = operands.some((operand) => operand.isPoisoned);
  return {
    value,
    kind: "float",
    leaves: [],
    isPoisoned,
    mayBeFalseZero: operands.some((operand) => operand.mayBeFalseZero),
  };
}

function leaf(attempt: Attempt, node: Expression, inFloat: boolean): Double {
  const { body } = attempt;
  const type = body.typeOf(node);
  const binding = node.kind === "Local" ? body.binding(node.variable) : undefined;
  if (binding !== undefined && isUnboxed(binding)) {
    const value = place(body, binding);
    if (type.kind === "float") return { ...floatOf(value), isPoisoned: !type.isCertain };
    return { value, kind: "either", leaves: [value], isPoisoned: true };
  }
  const { integers } = body.chunk.options.dialect;
  if (!integers && node.kind === "Unary" && !body.evaluated.has(node))
    return floatOf(attempt.integer(node).value);
  const isCertain = type.kind === "float" && type.isCertain;
  const rawKey = rawKeyOf(body, node);
  if (rawKey !== undefined) return rawLeaf(attempt, node as Index, rawKey, inFloat);
  const read = probe(attempt, node);
  if (isCertain && !integers) return floatOf(read);
  // An operator on it is taken to give a float, so an integer must fail here.
  if (type.kind === "float" && !isCertain && integers)
    return { ...floatOf(js.unary("+", body.call("floatOrNaN", [read]))), isPoisoned: true };
  if (integers && !inFloat && !isCertain && attempt.takesBoxes) {
    const held = attempt.hold(read);
    return { value: doubleOrNaN(body, held), kind: "either", leaves: [held], isPoisoned: true };
  }
  if (!integers || !(inFloat || isCertain)) {
    const value = attempt.check(read, (first) => js.hasType(first, "number"), "number");
    return integers ? { value, kind: "either", leaves: [value] } : floatOf(value);
  }
  const value = doubleOrNaN(body, read);
  return isCertain ? floatOf(value) : { value, kind: "either", leaves: [], isPoisoned: true };
}

function doubleOrNaN(body: Body, read: Js): Js {
  const held = read.type === "Identifier" ? read : body.scratch();
  const test = js.hasType(held === read ? read : js.assign(held, read), "number");
  return js.conditional(test, held, js.unary("+", js.optional(held, "boxed")));
}

/** A field that some tables keep raw. Whether it is an integer is only asked if the result is whole. */
function rawLeaf(attempt: Attempt, node: Index, key: string, inFloat: boolean): Double {
  const { body } = attempt;
  const table = probeSubject(attempt, node.object);
  const [raw, field] = [js.member(table, rawProperty(key)), js.member(table, body.chunk.field(key))];
  return {
    value: js.coalesce(raw, doubleOrNaN(body, field)),
    kind: "either",
    leaves: inFloat ? [] : [field],
    isPoisoned: true,
  };
}

function arithmetic(attempt: Attempt, node: Binary, inFloat: boolean): Double {
  const { body } = attempt;
  const { operator } = node;
  const left = exact(attempt, double(attempt, node.left, inFloat));
  const right = exact(attempt, double(attempt, node.right, inFloat));
  if (operator === "+" || operator === "-" || operator === "*") {
    const result = floatOf(js.binary(left.value, operator, right.value), left, right);
    if (left.kind === "float" || right.kind === "float") return result;
    const mayBeFalseZero =
      result.mayBeFalseZero ||
      (operator === "*" && !isPositive(body, node.left) && !isPositive(body, node.right));
    return {
      ...result,
      kind: "either",
      leaves: [...left.leaves, ...right.leaves],
      mayOverflow: true,
      mayBeFalseZero,
    };
  }
  if (operator === "/")
    return floatOf(js.binary(left.value, "/", nonzero(attempt, right).value), left, {
      ...right,
      mayBeFalseZero: false,
    });
  const [first, second] = [left, right].map((operand) => genuine(attempt, nonzero(attempt, operand)));
  if (operator === "^") return floatOf(body.call("floatPower", [first.value, second.value]));
  // The type only says "probably a float": two integers must not get here.
  if (first.kind !== "float" && second.kind !== "float") attempt.guards.push(js.literal(false));
  if (operator === "//")
    return floatOf(js.call(body.chunk.builtin("floor"), [js.binary(first.value, "/", second.value)]));
  return floatOf(
    body.call(body.chunk.options.dialect.integers ? "floatModulo" : "doubleModulo", [
      first.value,
      second.value,
    ]),
  );
}

function isPositive(body: Body, node: Expression): boolean {
  const type = body.typeOf(node);
  return type.kind === "integer" && type.low > 0;
}

/** Guards that the callee is the library's own function. */
export function checkCallee(attempt: Attempt, node: Call): void {
  const { body } = attempt;
  const helper = mathFunction(body, node)!;
  const original = body.chunk.foldedHelper(helper);
  attempt.guards.push(js.binary(probe(attempt, node.callee), "===", original));
}

function mathCall(attempt: Attempt, node: Call, inFloat: boolean): Double {
  const { body } = attempt;
  const helper = mathFunction(body, node)!;
  checkCallee(attempt, node);
  const operand = exact(attempt, double(attempt, node.arguments[0], inFloat || helper !== "mathAbs"));
  const value = js.call(body.chunk.builtin(BUILTINS[helper]), [operand.value]);
  return helper === "mathAbs" ? { ...operand, value, mayBeFalseZero: false } : floatOf(value, operand);
}

export function isBelow53(body: Body, value: Js): Js {
  return js.binary(js.call(body.chunk.builtin("abs"), [value]), "<", TWO_TO_53);
}

/** Guards that an operand lost nothing to rounding, should it be an integer. NaN fails that too. */
export function exact(attempt: Attempt, operand: Double): Double {
  if (!operand.mayOverflow) return operand;
  const value = attempt.check(operand.value, (first) => isBelow53(attempt.body, first));
  return { ...operand, value, mayOverflow: false, isPoisoned: false };
}

export function genuine(attempt: Attempt, operand: Double): Double {
  if (!operand.isPoisoned) return operand;
  const value = attempt.check(operand.value, (first, again) => js.binary(first, "===", again), "genuine");
  return { ...operand, value, isPoisoned: false };
}

export function nonzero(attempt: Attempt, operand: Double): Double {
  if (!operand.mayBeFalseZero) return operand;
  const value = attempt.check(operand.value, (first) => js.binary(first, "!==", js.literal(0)));
  return { ...operand, value, mayBeFalseZero: false };
}

/** The exact value of a number, whether it is an integer or a float. */
export function comparable(attempt: Attempt, node: Expression, inFloat: boolean): Js {
  return genuine(attempt, exact(attempt, double(attempt, node, inFloat))).value;
}

/** A number to index an array with. A fraction, like NaN, only misses. */
export function arrayIndex(attempt: Attempt, node: Expression): Js {
  const { body } = attempt;
  const isWhole =
    body.chunk.options.dialect.integers &&
    partsOf(body, node) !== undefined &&
    body.typeOf(node).kind !== "float";
  return isWhole ? attempt.integer(node).value : comparable(attempt, node, false);
}
