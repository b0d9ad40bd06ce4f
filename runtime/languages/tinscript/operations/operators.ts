/** The operators on dynamic values. Compiled code writes the cases whose types it knows at the site. */
import type { Site } from "../../../core/model/sites.js";
import { isInt, onFloats, onInts, truncate } from "../../c-like/numbers.js";
import { type Rule, ruleFor, whyNoRule } from "../model/operator-rules.js";
import type { Scalar } from "../model/types.js";
import { box, type Dynamic, single, TinObject, typeOf } from "../model/values.js";
import { Vector } from "../model/vector.js";
import { toBool, toFloat, toInt, toObject, toVector } from "./conversions.js";
import { fail } from "./errors.js";

const { fround } = Math;

export function divisor(site: Site, value: number): number {
  return value === 0 ? fail(site, "division by zero") : value;
}

export function scaled(factor: number, vector: Vector): Vector {
  return vector.times(factor);
}

/** The original's, with each step rounded. */
export function floatRemainder(left: number, right: number): number {
  return fround(left - fround(fround(truncate(fround(left / right))) * right));
}

/** All dead handles are the same. */
export function isSameObject(left: TinObject, right: TinObject): boolean {
  return left === right || !(left.isAlive || right.isAlive);
}

function compare(operator: string, left: number, right: number): boolean | undefined {
  switch (operator) {
    case "==":
      return left === right;
    case "!=":
      return left !== right;
    case "<":
      return left < right;
    case "<=":
      return left <= right;
    case ">":
      return left > right;
    case ">=":
      return left >= right;
    default:
      return undefined;
  }
}

function onNumbers(site: Site, operator: string, left: number, right: number, areInts: boolean): Dynamic {
  const comparison = compare(operator, left, right);
  if (comparison !== undefined) return comparison;
  if (operator === "/" || operator === "%") divisor(site, right);
  if (areInts) return onInts[operator as "+"](left, right);
  return box(operator === "%" ? floatRemainder(left, right) : fround(onFloats[operator as "+"](left, right)));
}

/** Nothing where it reads as zero, and counts as an int. */
function numeral(site: Site, value: Dynamic): number | undefined {
  const float = value instanceof TinObject ? 0 : toFloat(site, value);
  return float === 0 ? undefined : float;
}

function onNumerals(site: Site, operator: string, left: Dynamic, right: Dynamic): Dynamic {
  const [first, second] = [numeral(site, left), numeral(site, right)];
  if (first === undefined && second === undefined) return apply(site, "int", operator, left, right);
  return onNumbers(
    site,
    operator,
    first ?? fround(toInt(site, left)),
    second ?? fround(toInt(site, right)),
    false,
  );
}

function apply(site: Site, rule: Rule, operator: string, left: Dynamic, right: Dynamic): Dynamic {
  switch (rule) {
    case "int":
      return onNumbers(site, operator, toInt(site, left), toInt(site, right), true);
    case "float":
      return onNumbers(site, operator, toFloat(site, left), toFloat(site, right), false);
    case "object":
      return isSameObject(toObject(site, left), toObject(site, right)) === (operator === "==");
    case "bool": {
      const [first, second] = [toBool(site, left), toBool(site, right)];
      if (operator === "&&") return first && second;
      return operator === "||" ? first || second : (first === second) === (operator === "==");
    }
    case "vector3f": {
      const [first, second] = [toVector(site, left), toVector(site, right)];
      if (operator === "+") return first.plus(second);
      return operator === "-" ? first.minus(second) : first.equals(second) === (operator === "==");
    }
    case "scaling":
      if (!(left instanceof Vector)) return (right as Vector).times(toFloat(site, left));
      return operator === "*" ? left.times(toFloat(site, right)) : left.over(toFloat(site, right));
    default:
      return onNumerals(site, operator, left, right);
  }
}

const rules = /* @__PURE__ */ new Map<string, Record<string, Record<string, Rule | undefined>>>();

function ruleOf(site: Site, operator: string, left: Dynamic, right: Dynamic): Rule {
  const [first, second] = [typeOf(left) as Scalar, typeOf(right) as Scalar];
  if (!rules.has(operator)) rules.set(operator, {});
  const rule = ((rules.get(operator)![first] ??= {})[second] ??= ruleFor(operator, first, second));
  return rule ?? fail(site, whyNoRule(operator, first, second));
}

export function operate(site: Site, left: Dynamic, operator: string, right: Dynamic): Dynamic {
  if (operator !== "&&" && operator !== "||" && isInt(left) && isInt(right)) {
    return onNumbers(site, operator, left, right, true);
  }
  const [first, second] = [single(left), single(right)];
  return apply(site, ruleOf(site, operator, first, second), operator, first, second);
}
