import {
  equals as luaEquals,
  lessOrEqual as luaLessOrEqual,
  lessThan as luaLessThan,
} from "../../core/operations/comparison.js";
import { metamethod } from "../../core/tables/metatables.js";
import type { Site } from "../../core/model/sites.js";
import { Float, type Value } from "../../core/model/values.js";
import { withoutThis } from "./functions.js";
import { machine } from "./machine.js";
import { applyDefined } from "./operators.js";
import { joinable } from "./text.js";
import { ARRAY, FLOAT, INT, LibraryValue, NULL, numberOf, singleOf, STRING, typeIdOf } from "./values.js";

/** Both operands of a comparison become the higher of their types: so `"1" == 1`, and `null == 0`. */
function promote(value: Value, type: number): number | string {
  if (type === STRING) return joinable(value);
  return type === FLOAT ? singleOf(value) : numberOf(value);
}

export function equals(site: Site, left: Value, right: Value): boolean {
  if (left === right) return true;
  const type = Math.max(typeIdOf(left), typeIdOf(right));
  if (type <= STRING) return promote(left, type) === promote(right, type);
  return luaEquals(site, left, right) as boolean;
}

/** In the reference, comparing null with an int gives a null that still holds the answer: this one is true. */
class TrueNull extends LibraryValue<undefined> {
  get typeId(): number {
    return NULL;
  }

  keys(): Iterator<Value> {
    return [].values();
  }

  getIndex(): undefined {}
  setIndex(): void {}

  override valueOf(): number {
    return 1;
  }
}

const TRUE_NULL = /* @__PURE__ */ new TrueNull(undefined, undefined);

function answer(holds: boolean, left: Value, right: Value): Value {
  if (typeIdOf(left) === NULL && typeIdOf(right) === INT) return holds ? TRUE_NULL : undefined;
  return Number(holds);
}

export const equalTo = (site: Site, left: Value, right: Value): Value =>
  answer(equals(site, left, right), left, right);
export const unequalTo = (site: Site, left: Value, right: Value): Value =>
  answer(!equals(site, left, right), left, right);

type Order = "lt" | "lte" | "gt" | "gte";

/** An int, unless a script has registered the operator. */
function order(site: Site, name: Order, left: Value, right: Value): Value {
  const type = Math.max(typeIdOf(left), typeIdOf(right));
  const isStrict = name === "lt" || name === "gt";
  const isReversed = name === "gt" || name === "gte";
  const lower = isReversed ? right : left;
  const higher = isReversed ? left : right;
  if (type !== NULL && type <= STRING) {
    const first = promote(lower, type);
    const second = promote(higher, type);
    return answer(isStrict ? first < second : first <= second, left, right);
  }
  if ((metamethod(left, "$__lt") ?? metamethod(right, "$__lt")) === undefined) {
    return applyDefined(site, name, type, [left, right]);
  }
  return Number((isStrict ? luaLessThan : luaLessOrEqual)(site, lower, higher));
}

export const lessThan = (site: Site, left: Value, right: Value): Value => order(site, "lt", left, right);
export const lessOrEqual = (site: Site, left: Value, right: Value): Value => order(site, "lte", left, right);
export const greaterThan = (site: Site, left: Value, right: Value): Value => order(site, "gt", left, right);
export const greaterOrEqual = (site: Site, left: Value, right: Value): Value =>
  order(site, "gte", left, right);

/** What a condition looks at: the value, or what its type's `bool` operator makes of it. */
export function condition(site: Site, value: Value): Value {
  const type = typeIdOf(value);
  if (type < ARRAY) return value;
  const builtIn = value instanceof LibraryValue ? value.operator?.("bool") : undefined;
  if (builtIn) return builtIn(value, value);
  const registered = machine().typeOperators[type]?.get("bool");
  return registered ? (withoutThis(site, registered)(site, value) as Value) : value;
}

/** False are null, 0 and 0.0. The reference tests bits, so -0.0 is true. */
export function isTrue(site: Site, value: Value): boolean {
  if (typeof value !== "object") return value !== 0 && value !== undefined && value !== false;
  if (value instanceof Float) return !Object.is(value.value, 0);
  const outcome = condition(site, value);
  return outcome === value || isTrue(site, outcome);
}

/** `!value`, for which -0.0 is false after all. */
export function isFalse(_: Site, value: Value): boolean {
  const type = typeIdOf(value);
  if (type <= FLOAT) return type === NULL || numberOf(value) === 0;
  return value instanceof LibraryValue && value.operator?.("bool")?.(value, value) === 0;
}
