import { argumentError, checkIndex, libraryError } from "../../core/operations/arguments.js";
import type { Site } from "../../core/model/sites.js";
import type { Library } from "../../core/model/state.js";
import type { Value } from "../../core/model/values.js";
import { installModule } from "../install.js";
import { fold, rotateLeft, toBits } from "./bit.js";

/** Lua 5.2's `bit32`: unsigned results, and shifts of any distance. */

function band(site: Site, left?: Value, right?: Value): number {
  const name = "bit32.band";
  if (arguments.length !== 3) return fold(arguments, name, -1, (a, b) => a & b) >>> 0;
  return (toBits(site, left, 1, name, 3) & toBits(site, right, 2, name, 3)) >>> 0;
}

function bor(site: Site, left?: Value, right?: Value): number {
  const name = "bit32.bor";
  if (arguments.length !== 3) return fold(arguments, name, 0, (a, b) => a | b) >>> 0;
  return (toBits(site, left, 1, name, 3) | toBits(site, right, 2, name, 3)) >>> 0;
}

function bxor(site: Site, left?: Value, right?: Value): number {
  const name = "bit32.bxor";
  if (arguments.length !== 3) return fold(arguments, name, 0, (a, b) => a ^ b) >>> 0;
  return (toBits(site, left, 1, name, 3) ^ toBits(site, right, 2, name, 3)) >>> 0;
}

function btest(): boolean {
  return fold(arguments, "bit32.btest", -1, (a, b) => a & b) !== 0;
}

function bnot(site: Site, value?: Value): number {
  return ~toBits(site, value, 1, "bit32.bnot", arguments.length) >>> 0;
}

function shiftLeft(bits: number, count: number): number {
  if (count <= -32 || count >= 32) return 0;
  return count < 0 ? bits >>> -count : (bits << count) >>> 0;
}

function lshift(site: Site, value?: Value, count?: Value): number {
  const name = "bit32.lshift";
  return shiftLeft(
    toBits(site, value, 1, name, arguments.length),
    checkIndex(site, count, 2, name, arguments.length),
  );
}

function rshift(site: Site, value?: Value, count?: Value): number {
  const name = "bit32.rshift";
  return shiftLeft(
    toBits(site, value, 1, name, arguments.length),
    -checkIndex(site, count, 2, name, arguments.length),
  );
}

function arshift(site: Site, value?: Value, count?: Value): number {
  const bits = toBits(site, value, 1, "bit32.arshift", arguments.length);
  const distance = checkIndex(site, count, 2, "bit32.arshift", arguments.length);
  return distance < 0 ? shiftLeft(bits, -distance) : (bits >> Math.min(distance, 31)) >>> 0;
}

function lrotate(site: Site, value?: Value, count?: Value): number {
  const name = "bit32.lrotate";
  return (
    rotateLeft(
      toBits(site, value, 1, name, arguments.length),
      checkIndex(site, count, 2, name, arguments.length),
    ) >>> 0
  );
}

function rrotate(site: Site, value?: Value, count?: Value): number {
  const name = "bit32.rrotate";
  return (
    rotateLeft(
      toBits(site, value, 1, name, arguments.length),
      -checkIndex(site, count, 2, name, arguments.length),
    ) >>> 0
  );
}

/** The mask of the `width` bits from `first`, which is the argument at `position`. */
function checkMask(site: Site, first: number, width: Value, position: number, name: string): number {
  const count = checkIndex(site, width ?? 1, position + 1, name);
  if (first < 0) argumentError(site, position, name, "field cannot be negative");
  if (count <= 0) argumentError(site, position + 1, name, "width must be positive");
  if (first + count > 32) libraryError(site, "trying to access non-existent bits");
  return (-1 >>> (32 - count)) << first;
}

function extract(site: Site, value?: Value, field?: Value, width?: Value): number {
  const name = "bit32.extract";
  const bits = toBits(site, value, 1, name, arguments.length);
  const first = checkIndex(site, field, 2, name, arguments.length);
  return (bits & checkMask(site, first, width, 2, name)) >>> first;
}

function replace(site: Site, value?: Value, replacement?: Value, field?: Value, width?: Value): number {
  const name = "bit32.replace";
  const bits = toBits(site, value, 1, name, arguments.length);
  const inserted = toBits(site, replacement, 2, name, arguments.length);
  const first = checkIndex(site, field, 3, name, arguments.length);
  const mask = checkMask(site, first, width, 3, name);
  return ((bits & ~mask) | ((inserted << first) & mask)) >>> 0;
}

export const bit32Library: Library = {
  open(state) {
    const shifts = { arshift, lrotate, lshift, rrotate, rshift };
    installModule(state, "bit32", { band, bnot, bor, btest, bxor, extract, replace, ...shifts });
  },
};
