import type { Integer } from "../../../core/model/values.js";
import { fromHalves } from "../../../core/numbers/int64.js";
import { integer } from "../../../core/numbers/numbers.js";
import type { Layout } from "./layout.js";

/** Numbers as bytes, in the size and byte order of a layout's current option. */

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(16));

export function encodeInteger(layout: Layout, value: Integer, isSigned: boolean): string {
  if (typeof value === "bigint") scratch.setBigInt64(0, value, true);
  else {
    scratch.setInt32(0, value, true);
    scratch.setInt32(4, Math.floor(value / 2 ** 32), true);
  }
  if (layout.size > 8) scratch.setBigInt64(8, isSigned && value < 0 ? -1n : 0n);
  return store(layout);
}

export function encodeFloat(layout: Layout, value: number): string {
  if (layout.size === 4) scratch.setFloat32(0, value, true);
  else scratch.setFloat64(0, value, true);
  return store(layout);
}

/** Nothing if it does not fit in 64 bits. */
export function decodeInteger(
  layout: Layout,
  data: string,
  at: number,
  isSigned: boolean,
): Integer | undefined {
  const size = layout.size;
  if (size <= 4) {
    const bits = word(layout, data, at, size);
    return isSigned ? (bits << (-8 * size)) >> (-8 * size) : bits >>> 0;
  }
  if (size === 8) {
    const [first, second] = [word(layout, data, at, 4), word(layout, data, at + 4, 4)];
    return layout.isLittleEndian ? fromHalves(second, first) : fromHalves(first, second);
  }
  load(layout, data, at);
  const extension = isSigned && scratch.getInt8(Math.min(size, 8) - 1) < 0 ? 255 : 0;
  for (let index = size; index < 8; index++) scratch.setUint8(index, extension);
  for (let index = 8; index < size; index++) if (scratch.getUint8(index) !== extension) return undefined;
  const value = scratch.getInt32(4, true) * 2 ** 32 + scratch.getUint32(0, true);
  return Number.isSafeInteger(value) ? value : integer(scratch.getBigInt64(0, true));
}

function word({ isLittleEndian }: Layout, data: string, at: number, size: number): number {
  let bits = 0;
  if (isLittleEndian)
    for (let index = size - 1; index >= 0; index--) bits = (bits << 8) | data.charCodeAt(at + index);
  else for (let index = 0; index < size; index++) bits = (bits << 8) | data.charCodeAt(at + index);
  return bits;
}

export function decodeFloat(layout: Layout, data: string, at: number): number {
  load(layout, data, at);
  return layout.size === 4 ? scratch.getFloat32(0, true) : scratch.getFloat64(0, true);
}

function store({ size, isLittleEndian }: Layout): string {
  const byteAt = (index: number): number => scratch.getUint8(isLittleEndian ? index : size - 1 - index);
  let bytes = "";
  let index = 0;
  for (; index + 4 <= size; index += 4) {
    bytes += String.fromCharCode(byteAt(index), byteAt(index + 1), byteAt(index + 2), byteAt(index + 3));
  }
  for (; index < size; index++) bytes += String.fromCharCode(byteAt(index));
  return bytes;
}

function load({ size, isLittleEndian }: Layout, data: string, at: number): void {
  for (let index = 0; index < size; index++) {
    scratch.setUint8(isLittleEndian ? index : size - 1 - index, data.charCodeAt(at + index));
  }
}
