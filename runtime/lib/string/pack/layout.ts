import { argumentError, checkString, libraryError } from "../../../core/operations/arguments.js";
import { spend } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import type { Value } from "../../../core/model/values.js";
import { MAX_SIZE } from "../../string-positions.js";

export const enum Kind {
  Signed,
  Unsigned,
  Float,
  FixedString,
  CountedString,
  TerminatedString,
  /** Takes no value: padding, alignment or a setting. */
  Filler,
}

/** The sizes of a 64-bit Linux. */
function sizeOf(option: string): number {
  switch (option) {
    case "b":
    case "B":
      return 1;
    case "h":
    case "H":
      return 2;
    case "f":
      return 4;
    case "d":
    case "n":
    case "l":
    case "L":
    case "j":
    case "J":
    case "T":
      return 8;
    default:
      return 0;
  }
}

const MAX_INTEGER_SIZE = 16;
const LETTER_I = 105;

/** Reads a format of `string.pack` one option at a time, so that its faults and the values' come in order. */
export class Layout {
  kind = Kind.Filler;
  size = 0;
  /** The bytes to skip before the option. */
  padding = 0;
  isLittleEndian = true;
  private maxAlignment = 1;
  private at = 0;
  private readonly format: string;

  constructor(
    private readonly site: Site,
    private readonly name: string,
    format: Value,
    given: number,
  ) {
    const text = checkString(site, format, 1, name, given);
    spend(text.length);
    this.format = text;
  }

  /** Goes to the next option, if there is one, for data that has reached `offset`. */
  advance(offset: number): boolean {
    const { format } = this;
    if (this.isAtEnd()) return false;
    if (this.maxAlignment === 1 && this.readSizedInteger()) return true;
    const alignsOnly = format[this.at] === "X";
    this.kind = this.readOption();
    let alignment = this.kind === Kind.FixedString ? 1 : this.size;
    if (alignsOnly) {
      if (this.isAtEnd() || this.readOption() === Kind.FixedString || this.size === 0) {
        this.fail(1, "invalid next option for option 'X'");
      }
      alignment = this.size;
      this.size = 0;
    }
    const mask = Math.max(Math.min(alignment, this.maxAlignment) - 1, 0);
    if (mask & (mask + 1)) this.fail(1, "format asks for alignment not power of 2");
    this.padding = -offset & mask;
    return true;
  }

  fail(position: number, problem: string): never {
    argumentError(this.site, position, this.name, problem);
  }

  /** A zero byte ends a format, as it does in C. */
  private isAtEnd(): boolean {
    return this.at === this.format.length || this.format.charCodeAt(this.at) === 0;
  }

  /** A short cut for the commonest options, `i1` to `I8`, where nothing is aligned. */
  private readSizedInteger(): boolean {
    const { format, at } = this;
    if (at + 1 >= format.length) return false;
    const letter = format.charCodeAt(at);
    const size = format.charCodeAt(at + 1) - 48;
    if ((letter | 32) !== LETTER_I || size < 1 || size > 8) return false;
    if (at + 2 < format.length && (format.charCodeAt(at + 2) - 48) >>> 0 <= 9) return false;
    this.kind = letter === LETTER_I ? Kind.Signed : Kind.Unsigned;
    this.size = size;
    this.padding = 0;
    this.at += 2;
    return true;
  }

  private readOption(): Kind {
    const option = this.format[this.at++];
    this.size = sizeOf(option);
    if (option === "i" || option === "I") this.size = this.readIntegerSize(4);
    if (option === "f" || option === "d" || option === "n") return Kind.Float;
    if (this.size > 0) return option.charCodeAt(0) < 97 ? Kind.Unsigned : Kind.Signed;
    switch (option) {
      case "s":
        this.size = this.readIntegerSize(8);
        return Kind.CountedString;
      case "c":
        this.size = this.readNumber() ?? libraryError(this.site, "missing size for format option 'c'");
        return Kind.FixedString;
      case "z":
        return Kind.TerminatedString;
      case "x":
        this.size = 1;
        break;
      case "!":
        this.maxAlignment = this.readIntegerSize(8);
        break;
      case "<":
      case "=":
      case ">":
        this.isLittleEndian = option !== ">";
        break;
      case " ":
      case "X":
        break;
      default:
        libraryError(this.site, `invalid format option '${option}'`);
    }
    return Kind.Filler;
  }

  private readIntegerSize(fallback: number): number {
    const size = this.readNumber() ?? fallback;
    if (size >= 1 && size <= MAX_INTEGER_SIZE) return size;
    libraryError(this.site, `integral size (${size}) out of limits [1,${MAX_INTEGER_SIZE}]`);
  }

  private readNumber(): number | undefined {
    let value: number | undefined;
    while (this.at < this.format.length && (value ?? 0) * 10 + 9 <= MAX_SIZE) {
      const digit = this.format.charCodeAt(this.at) - 48;
      if (digit < 0 || digit > 9) break;
      value = (value ?? 0) * 10 + digit;
      this.at++;
    }
    return value;
  }
}
