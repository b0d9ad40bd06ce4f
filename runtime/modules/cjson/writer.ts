import { byteString } from "#platform";
import { allocate } from "../../core/model/meter.js";
import { POWERS_OF_TEN } from "../../core/numbers/decimals.js";
import { formatGeneral } from "../../core/numbers/number-format.js";
import { MINUS, POINT, QUOTE, ZERO } from "./marks.js";

/** The room that it starts with, and the most that it keeps from one text to the next. */
const FIRST_ROOM = 4096;
const KEPT_ROOM = 1 << 20;
/** Numbers with up to this many decimals are tried as integers. */
const FEW_DECIMALS = 4;

/** By byte: how a string writes it, if not as itself. */
const ESCAPES = Array.from({ length: 256 }, (_, byte) => {
  const letter = '"\\/bfnrt'['"\\/\b\f\n\r\t'.indexOf(String.fromCharCode(byte))];
  if (letter !== undefined) return `\\${letter}`;
  return byte < 32 || byte === 127 ? `\\u${byte.toString(16).padStart(4, "0")}` : undefined;
});

/** Collects JSON as bytes. Joining strings would leave the collector an object for every piece. */
export class Writer {
  private bytes = new Uint8Array(FIRST_ROOM);
  private length = 0;

  /** Drops what a failed call has left. */
  clear(): void {
    this.length = 0;
  }

  take(): string {
    const text = byteString(this.bytes, this.length);
    if (this.bytes.length > KEPT_ROOM) this.bytes = new Uint8Array(FIRST_ROOM);
    return text;
  }

  /** Gives the buffer, with room for `count` more bytes. */
  private reserve(count: number): Uint8Array {
    allocate(count);
    return this.length + count > this.bytes.length ? this.grow(count) : this.bytes;
  }

  private grow(count: number): Uint8Array {
    const size = 2 * this.length + count;
    // As the engine words it, so that a script is told "not enough memory".
    if (this.length + count >= 2 ** 29) throw new RangeError("Invalid string length");
    const larger = new Uint8Array(size);
    larger.set(this.bytes.subarray(0, this.length));
    return (this.bytes = larger);
  }

  byte(byte: number): void {
    this.reserve(1)[this.length++] = byte;
  }

  plain(text: string): void {
    const bytes = this.reserve(text.length);
    for (let index = 0; index < text.length; index++) bytes[this.length++] = text.charCodeAt(index);
  }

  quoted(text: string): void {
    let bytes = this.reserve(text.length + 2);
    let at = this.length;
    bytes[at++] = QUOTE;
    for (let index = 0; index < text.length; index++) {
      const byte = text.charCodeAt(index);
      const escape = ESCAPES[byte];
      if (escape === undefined) bytes[at++] = byte;
      else {
        this.length = at;
        this.plain(escape);
        at = this.length;
        if (at + text.length - index > this.bytes.length) this.grow(text.length - index);
        bytes = this.bytes;
      }
    }
    bytes[at++] = QUOTE;
    this.length = at;
  }

  /** C's `%.<precision>g`, of a finite number. */
  number(value: number, precision: number): void {
    const magnitude = Math.abs(value);
    // A double that is so near a short decimal rounds to it, at any precision that has room for its digits.
    for (let decimals = 0; decimals <= FEW_DECIMALS && magnitude >= 1; decimals++) {
      const scaled = magnitude * POWERS_OF_TEN[decimals];
      const digits = Math.round(scaled);
      if (digits >= 2 ** 31 || digits >= POWERS_OF_TEN[precision]) break;
      const isShortest = decimals === 0 || digits % 10 !== 0;
      if (isShortest && Math.abs(scaled - digits) < digits * 2 ** -51)
        return this.decimal(value < 0, digits | 0, decimals);
    }
    this.plain(formatGeneral(value, precision));
  }

  /** `digits / 10 ** decimals`, which is at least 1. */
  private decimal(isNegative: boolean, digits: number, decimals: number): void {
    if (isNegative) this.byte(MINUS);
    let count = 1;
    while (digits >= POWERS_OF_TEN[count]) count++;
    const width = decimals === 0 ? count : count + 1;
    const bytes = this.reserve(width);
    let at = (this.length += width);
    for (let place = 0, rest = digits; place < count; place++, rest = (rest / 10) | 0) {
      if (place === decimals && place > 0) bytes[--at] = POINT;
      bytes[--at] = ZERO + (rest % 10);
    }
  }
}
