import type { LuaFunction, Result } from "../../../core/model/values.js";
import { floatExp, floatLog, floatPower } from "../../../core/numbers/power.js";
import { AdditiveGenerator, RAND_MAX } from "../../../lib/math/additive.js";
import { binaryExponent, scaleByPowerOfTwo } from "../../../lib/math/exponents.js";
import { truncate } from "../../c-like/numbers.js";
import type { History } from "../model/history.js";
import type { Machine } from "../model/machine.js";
import type { Call } from "./framework/arguments.js";
import { type Body, libraryFunction, Part, withShortcut } from "./framework/library.js";

type Unary = (value: number) => number;

function unary(compute: Unary): Body {
  return (call) => call.machine.round(compute(call.number(1)));
}

function binary(compute: (left: number, right: number) => number): Body {
  return (call) => call.machine.round(compute(call.number(1), call.number(2)));
}

/** The versions order these operations differently, which shows in the last digit. */
const toRadians: History<Unary> = {
  "2.2": (degrees) => (degrees * Math.PI) / 180,
  "3.1": (degrees) => degrees * (Math.PI / 180),
};
const toDegrees: History<Unary> = {
  "2.2": (radians) => (radians * 180) / Math.PI,
  "3.1": (radians) => radians * (180 / Math.PI),
  "3.2": (radians) => radians / (Math.PI / 180),
};

function eachVersion(history: History<Unary>, make: (convert: Unary) => Body): History<Body> {
  return Object.fromEntries(Object.entries(history).map(([version, convert]) => [version, make(convert)]));
}

const ofAngle = (compute: Unary): History<Body> =>
  eachVersion(toRadians, (convert) => unary((angle) => compute(convert(angle))));
const toAngle = (compute: Unary): History<Body> =>
  eachVersion(toDegrees, (convert) => unary((value) => convert(compute(value))));

function extreme(isBetter: (candidate: number, best: number) => boolean): Body {
  return (call) => {
    let best = call.number(1);
    for (let position = 2; call.has(position); position++) {
      const candidate = call.number(position);
      if (isBetter(candidate, best)) best = candidate;
    }
    return best;
  };
}

function frexp(call: Call): Result {
  const value = call.number(1);
  const exponent = value === 0 || !Number.isFinite(value) ? 0 : binaryExponent(Math.abs(value)) + 1;
  return call.give(scaleByPowerOfTwo(value, -exponent), exponent);
}

function modOfInts(call: Call): number {
  const [dividend, divisor] = [call.int(1), call.int(2)];
  return divisor === 0 ? call.refuse(2) : call.machine.round((dividend % divisor) + 0);
}

/** The key of `state.slot`. */
function generator(): AdditiveGenerator {
  return new AdditiveGenerator().seed(1);
}

function draw({ machine }: Call): number {
  return (machine.state.slot(generator).draw() % RAND_MAX) / RAND_MAX;
}

function between(call: Call, fraction: number, least: number, most: number, blamed: number): number {
  return least <= most
    ? truncate(fraction * (most - least + 1)) + least
    : call.refuse(blamed, "interval is empty");
}

const random: History<Body> = {
  "2.4": (call) => call.machine.round(draw(call)),
  "3.1": (call) => {
    const [fraction, most] = [draw(call), call.number(1, 0)];
    return most === 0 ? fraction : truncate(fraction * most) + 1;
  },
  "3.2": (call) => {
    const [fraction, first] = [draw(call), call.int(1, 0)];
    if (first === 0) return fraction;
    const second = call.int(2, 0);
    return second === 0 ? between(call, fraction, 1, first, 1) : between(call, fraction, first, second, 1);
  },
  "4.0": (call) => {
    const [fraction, count] = [draw(call), call.values.length];
    if (count > 2) call.fail("wrong number of arguments");
    return count === 0
      ? fraction
      : between(call, fraction, count === 1 ? 1 : call.int(1), call.int(count), count);
  },
};

function randomseed(call: Call): Result {
  call.machine.state.slot(generator).seed(call.long(1) | 0);
  return call.give();
}

/** The method for `^` that the library gives to numbers. In Lua 2 it is the fallback for all arithmetic. */
export function powerMethod(machine: Machine): LuaFunction {
  const checked = libraryFunction("pow", (call) => {
    const isFallback = call.machine.isBefore("3.0");
    const isPower = call.numeric(1) !== undefined && call.numeric(2) !== undefined && call.at(3) === "pow";
    if (isFallback && !isPower) call.fail(machine.messages.power);
    return machine.round(floatPower(call.number(1), call.number(2)));
  });
  return function (_site, base, exponent, event) {
    const isPlain = typeof base === "number" && typeof exponent === "number" && event === "pow";
    return isPlain ? machine.round(floatPower(base, exponent)) : Reflect.apply(checked, undefined, arguments);
  };
}

/** Each shortcut is a function of its own, so that V8 can inline it with its operation. */
const floor = /* @__PURE__ */ withShortcut(
  /* @__PURE__ */ unary(Math.floor),
  (checked) =>
    function (_site, value) {
      return typeof value === "number" ? Math.floor(value) : Reflect.apply(checked, undefined, arguments);
    },
);
const abs = /* @__PURE__ */ withShortcut(
  /* @__PURE__ */ unary(Math.abs),
  (checked) =>
    function (_site, value) {
      return typeof value === "number" ? Math.abs(value) : Reflect.apply(checked, undefined, arguments);
    },
);
const sqrt = /* @__PURE__ */ withShortcut(
  /* @__PURE__ */ unary(Math.sqrt),
  (checked, machine) =>
    function (_site, value) {
      return typeof value === "number"
        ? machine.round(Math.sqrt(value))
        : Reflect.apply(checked, undefined, arguments);
    },
);
const mod = /* @__PURE__ */ withShortcut(
  /* @__PURE__ */ binary((dividend, divisor) => dividend % divisor),
  (checked) =>
    function (_site, dividend, divisor) {
      const arePlain = typeof dividend === "number" && typeof divisor === "number";
      return arePlain ? dividend % divisor : Reflect.apply(checked, undefined, arguments);
    },
);

export const mathFunctions = /* @__PURE__ */ (() =>
  new Part(
    {
      abs: { "2.2": unary((value) => (value < 0 ? -value : value)), "3.2": abs },
      acos: toAngle(Math.acos),
      asin: toAngle(Math.asin),
      atan: toAngle(Math.atan),
      atan2: eachVersion(toDegrees, (convert) => binary((y, x) => convert(Math.atan2(y, x)))),
      ceil: { "2.2": unary(Math.ceil) },
      cos: ofAngle(Math.cos),
      deg: eachVersion(toDegrees, unary),
      exp: { "2.2": unary(floatExp) },
      floor: { "2.2": floor },
      frexp: { "3.1": frexp },
      ldexp: { "3.1": (call) => scaleByPowerOfTwo(call.number(1), call.int(2)) },
      log: { "2.2": unary(floatLog) },
      log10: { "2.2": unary(Math.log10) },
      max: { "2.2": extreme((candidate, best) => candidate > best) },
      min: { "2.2": extreme((candidate, best) => candidate < best) },
      mod: { "2.2": modOfInts, "2.5": mod },
      rad: { "2.2": unary((degrees) => (degrees / 180) * Math.PI), "3.1": unary(toRadians["3.1"]!) },
      random,
      randomseed: { "2.4": randomseed },
      sin: ofAngle(Math.sin),
      sqrt: { "2.2": sqrt },
      tan: ofAngle(Math.tan),
    },
    { variables: { PI: { "3.1": () => Math.PI }, _TRIGMODE: { "3.1": () => "deg", "3.2": undefined } } },
  ))();
