import { checkDouble, checkIndex, checkInteger } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import type { Site } from "../../core/model/sites.js";
import type { Library } from "../../core/model/state.js";
import type { Value } from "../../core/model/values.js";
import { installModule } from "../install.js";

/** LuaJIT's `bit`: signed 32-bit results. Each function is written out, so that V8 can inline it. */

/** Adding this rounds to the nearest integer, with ties to even, as the C libraries do. */
const ROUNDER = 2 ** 52 + 2 ** 51;

export function toBits(site: Site, value: Value, position: number, name: string, given: number): number {
  if (typeof value === "number" && Math.floor(value) === value) return value | 0;
  if (!current.state.dialect.integers) return (checkDouble(site, value, position, name, given) + ROUNDER) | 0;
  return Number(BigInt.asIntN(32, BigInt(checkInteger(site, value, position, name, given))));
}

/** For the rare call with other than two operands. */
export function fold(
  given: IArguments,
  name: string,
  identity: number,
  combine: (left: number, right: number) => number,
): number {
  let result = identity;
  for (let position = 1; position < given.length; position++) {
    result = combine(result, toBits(given[0], given[position], position, name, given.length));
  }
  return result;
}

function tobit(site: Site, value?: Value): number {
  return toBits(site, value, 1, "?", arguments.length);
}

function bnot(site: Site, value?: Value): number {
  return ~toBits(site, value, 1, "?", arguments.length);
}

function band(site: Site, left?: Value, right?: Value): number {
  const first = toBits(site, left, 1, "?", arguments.length);
  return arguments.length === 3
    ? first & toBits(site, right, 2, "?", 3)
    : fold(arguments, "?", -1, (a, b) => a & b);
}

function bor(site: Site, left?: Value, right?: Value): number {
  const first = toBits(site, left, 1, "?", arguments.length);
  return arguments.length === 3
    ? first | toBits(site, right, 2, "?", 3)
    : fold(arguments, "?", 0, (a, b) => a | b);
}

function bxor(site: Site, left?: Value, right?: Value): number {
  const first = toBits(site, left, 1, "?", arguments.length);
  return arguments.length === 3
    ? first ^ toBits(site, right, 2, "?", 3)
    : fold(arguments, "?", 0, (a, b) => a ^ b);
}

function lshift(site: Site, value?: Value, count?: Value): number {
  return toBits(site, value, 1, "?", arguments.length) << toBits(site, count, 2, "?", arguments.length);
}

function rshift(site: Site, value?: Value, count?: Value): number {
  return (
    (toBits(site, value, 1, "?", arguments.length) >>> toBits(site, count, 2, "?", arguments.length)) | 0
  );
}

function arshift(site: Site, value?: Value, count?: Value): number {
  return toBits(site, value, 1, "?", arguments.length) >> toBits(site, count, 2, "?", arguments.length);
}

export function rotateLeft(bits: number, count: number): number {
  return (bits << count) | (bits >>> -count);
}

function rol(site: Site, value?: Value, count?: Value): number {
  return rotateLeft(
    toBits(site, value, 1, "?", arguments.length),
    toBits(site, count, 2, "?", arguments.length),
  );
}

function ror(site: Site, value?: Value, count?: Value): number {
  return rotateLeft(
    toBits(site, value, 1, "?", arguments.length),
    -toBits(site, count, 2, "?", arguments.length),
  );
}

function bswap(site: Site, value?: Value): number {
  const bits = toBits(site, value, 1, "?", arguments.length);
  return (rotateLeft(bits, 8) & 0x00ff00ff) | (rotateLeft(bits, 24) & 0xff00ff00);
}

/** A negative count of digits asks for capitals. */
function tohex(site: Site, value?: Value, digits: Value = 8): string {
  const text = (toBits(site, value, 1, "?", arguments.length) >>> 0).toString(16).padStart(8, "0");
  const count = checkIndex(site, digits, 2, "?");
  const shown = text.slice(Math.max(0, 8 - Math.abs(count)));
  return count < 0 ? shown.toUpperCase() : shown;
}

export const bitLibrary: Library = {
  open(state) {
    installModule(state, "bit", {
      arshift,
      band,
      bnot,
      bor,
      bswap,
      bxor,
      lshift,
      rol,
      ror,
      rshift,
      tobit,
      tohex,
    });
  },
};
