import { checkDouble, checkInteger } from "../../core/operations/arguments.js";
import { float } from "../../core/numbers/numbers.js";
import { floatExp, floatLog, floatPower } from "../../core/numbers/power.js";
import { results } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import type { Library } from "../../core/model/state.js";
import type { LuaFunction, LuaNumber, Result, Value } from "../../core/model/values.js";
import { installModule, modulePart } from "../install.js";
import { binaryExponent, scaleByPowerOfTwo } from "./exponents.js";
import { max, min } from "./extremes.js";
import { random, randomseed } from "./random.js";
import { abs, ceil, floor, fmod, modf, tointeger, type, ult } from "./rounding.js";

/** The hottest functions are written out: closures of `unary` share type feedback, so V8 cannot inline `compute`. */

export function sqrt(site: Site, value?: Value): LuaNumber {
  return float(Math.sqrt(checkDouble(site, value, 1, "math.sqrt", arguments.length)));
}

function sin(site: Site, value?: Value): LuaNumber {
  return float(Math.sin(checkDouble(site, value, 1, "math.sin", arguments.length)));
}

function cos(site: Site, value?: Value): LuaNumber {
  return float(Math.cos(checkDouble(site, value, 1, "math.cos", arguments.length)));
}

function unary(key: string, compute: (value: number) => number): LuaFunction {
  const name = "math." + key;
  return function (site, value) {
    return float(compute(checkDouble(site, value, 1, name, arguments.length)));
  };
}

function atan(site: Site, y?: Value, x: Value = 1): LuaNumber {
  const name = "math.atan";
  return float(Math.atan2(checkDouble(site, y, 1, name, arguments.length), checkDouble(site, x, 2, name)));
}

function log(site: Site, value?: Value, base?: Value): LuaNumber {
  const operand = checkDouble(site, value, 1, "math.log", arguments.length);
  if (base === undefined) return float(floatLog(operand));
  const radix = checkDouble(site, base, 2, "math.log");
  if (radix === 2) return float(Math.log2(operand));
  return float(radix === 10 ? Math.log10(operand) : floatLog(operand) / floatLog(radix));
}

function pow(site: Site, base?: Value, exponent?: Value): LuaNumber {
  const operand = checkDouble(site, base, 1, "math.pow", arguments.length);
  return float(floatPower(operand, checkDouble(site, exponent, 2, "math.pow", arguments.length)));
}

function frexp(site: Site, value?: Value): Result {
  const operand = checkDouble(site, value, 1, "math.frexp", arguments.length);
  const exponent = operand !== 0 && Number.isFinite(operand) ? binaryExponent(Math.abs(operand)) + 1 : 0;
  return results(site, [float(scaleByPowerOfTwo(operand, -exponent)), exponent]);
}

function ldexp(site: Site, value?: Value, exponent?: Value): LuaNumber {
  const operand = checkDouble(site, value, 1, "math.ldexp", arguments.length);
  const power = checkInteger(site, exponent, 2, "math.ldexp", arguments.length);
  return float(scaleByPowerOfTwo(operand, Number(BigInt.asIntN(32, BigInt(power)))));
}

let entries: Record<string, Value> | undefined;

/** With the functions of 5.2 that the reference build keeps. */
function createEntries(): Record<string, Value> {
  const all: Record<string, Value> = {
    abs,
    atan,
    atan2: atan,
    ceil,
    cos,
    floor,
    fmod,
    frexp,
    ldexp,
    log,
    max,
    min,
    modf,
    pow,
    sin,
    sqrt,
    tointeger,
    type,
    ult,
    exp: unary("exp", floatExp),
    deg: unary("deg", (radians) => radians * (180 / Math.PI)),
    rad: unary("rad", (degrees) => degrees * (Math.PI / 180)),
    huge: Infinity,
    pi: Math.PI,
    maxinteger: 0x7fffffffffffffffn,
    mininteger: -0x8000000000000000n,
  };
  for (const key of ["acos", "asin", "cosh", "log10", "sinh", "tan", "tanh"] as const) {
    all[key] = unary(key, Math[key]);
  }
  return all;
}

export const mathLibrary: Library = {
  open(state) {
    installModule(state, "math", (entries ??= createEntries()));
  },
};

export const mathRandomLibrary: Library = modulePart(mathLibrary, "math", { random, randomseed });
