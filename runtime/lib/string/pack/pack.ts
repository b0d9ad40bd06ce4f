import { MAX_RESULTS, results } from "../../../core/calls/results.js";
import { allocate, chargeIfLong, chargePieces, spend } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import type { Result, Value } from "../../../core/model/values.js";
import { float } from "../../../core/numbers/numbers.js";
import { checkDouble, checkInteger, checkString, libraryError } from "../../../core/operations/arguments.js";
import { ownSlice } from "../../../platform/own-slice.js";
import { checkStart, MAX_SIZE } from "../../string-positions.js";
import { decodeFloat, decodeInteger, encodeFloat, encodeInteger } from "./binary.js";
import { Kind, Layout } from "./layout.js";

const PACK = "string.pack";
const UNPACK = "string.unpack";
const TOO_SHORT = "data string too short";

export function pack(site: Site, format?: Value, ...values: Value[]): string {
  const layout = new Layout(site, PACK, format, arguments.length);
  let packed = "";
  let index = 0;
  while (layout.advance(packed.length)) {
    const { kind, size, padding } = layout;
    allocate(padding + size);
    if (padding > 0) packed += "\0".repeat(padding);
    if (kind !== Kind.Filler) packed += encode(site, layout, values[index], ++index + 1, values.length);
    else if (size > 0) packed += "\0";
  }
  chargePieces(index);
  return chargeIfLong(packed);
}

/** How many values fit in `size` bytes, or infinity if every integer does. */
function valueCount(size: number): number {
  if (size < 4) return 1 << (8 * size);
  return size < 8 ? 2 ** 32 * (1 << (8 * size - 32)) : Infinity;
}

function encode(site: Site, layout: Layout, value: Value, position: number, count: number): string {
  const { kind, size } = layout;
  // Lua reports the first missing value as nil.
  const given = count + 3;
  if (kind === Kind.Float) return encodeFloat(layout, checkDouble(site, value, position, PACK, given));
  const range = valueCount(size);
  if (kind <= Kind.Unsigned) {
    const integer = checkInteger(site, value, position, PACK, given);
    if (kind === Kind.Signed) {
      if (integer < -range / 2 || integer >= range / 2) layout.fail(position, "integer overflow");
    } else if (size < 8 && (integer < 0 || integer >= range)) layout.fail(position, "unsigned overflow");
    return encodeInteger(layout, integer, kind === Kind.Signed);
  }
  const text = checkString(site, value, position, PACK, given);
  allocate(text.length);
  if (kind === Kind.FixedString) {
    if (text.length > size) layout.fail(position, "string longer than given size");
    return text.padEnd(size, "\0");
  }
  if (kind === Kind.CountedString) {
    if (text.length >= range) layout.fail(position, "string length does not fit in given size");
    return encodeInteger(layout, text.length, false) + text;
  }
  if (text.includes("\0")) layout.fail(position, "string contains zeros");
  return text + "\0";
}

export function packsize(site: Site, format?: Value): number {
  const layout = new Layout(site, "string.packsize", format, arguments.length);
  let total = 0;
  while (layout.advance(total)) {
    if (layout.kind === Kind.CountedString || layout.kind === Kind.TerminatedString) {
      layout.fail(1, "variable-length format");
    }
    total += layout.padding + layout.size;
    if (total > MAX_SIZE) layout.fail(1, "format result too large");
  }
  return total;
}

export function unpack(site: Site, format?: Value, subject?: Value, init?: Value): Result {
  const layout = new Layout(site, UNPACK, format, arguments.length);
  const data = checkString(site, subject, 2, UNPACK, arguments.length);
  let at = checkStart(site, init, 3, UNPACK, data.length);
  if (at > data.length) layout.fail(3, "initial position out of string");
  const values: Value[] = [];
  while (layout.advance(at)) {
    const kind = layout.kind;
    const start = at + layout.padding;
    at = start + layout.size;
    if (at > data.length) layout.fail(2, TOO_SHORT);
    if (values.length === MAX_RESULTS) libraryError(site, "stack overflow (too many results)");
    if (kind === Kind.Float) values.push(float(decodeFloat(layout, data, start)));
    else if (kind === Kind.FixedString) values.push(ownSlice(data, start, at));
    else if (kind === Kind.TerminatedString) {
      at = data.indexOf("\0", start) + 1;
      spend(((at || data.length) - start) >> 4);
      if (at === 0) layout.fail(2, "unfinished string for format 'z'");
      values.push(ownSlice(data, start, at - 1));
    } else if (kind !== Kind.Filler) {
      const integer =
        decodeInteger(layout, data, start, kind === Kind.Signed) ??
        libraryError(site, `${layout.size}-byte integer does not fit into Lua Integer`);
      if (kind !== Kind.CountedString) values.push(integer);
      else if (integer < 0 || integer > data.length - at) layout.fail(2, TOO_SHORT);
      else values.push(ownSlice(data, at, (at += Number(integer))));
    }
  }
  values.push(at + 1);
  return results(site, values);
}
