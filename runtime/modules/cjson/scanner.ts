/** The tokens of JSON, as lua-cjson reads them: a zero ends the text, and a number is whatever C's `strtod` takes. */
import { allocate, spend } from "../../core/model/meter.js";
import { encodeText } from "../../core/model/text.js";
import { POWERS_OF_TEN } from "../../core/numbers/decimals.js";
import { parseFloatText } from "../../core/numbers/number-parse.js";
import { ownSlice } from "../../platform/own-slice.js";
import { JsonFault, type Settings } from "./settings.js";

export const QUOTE = 34;
const BACKSLASH = 92;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
/** So many digits are exact in a double. */
const EXACT_DIGITS = 15;

const NUMBER =
  /[-+]?(?:(inf)(?:inity)?|(nan)(?:\(\w*\))?|0x(?:[\da-f]+\.?[\da-f]*|\.[\da-f]+)(?:p[-+]?\d+)?|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/iy;
const NUMBER_START = /[-\d]/y;
const LENIENT_NUMBER_START = /[-+\d]|inf|nan/iy;
const BEYOND_JSON = /-?(?:0[x\d]|inf|nan)/iy;
const UNICODE_ESCAPE = /\\ud[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}|\\u(?!d[89a-f])[\da-f]{4}/iy;
const WORD = /true|false|null/y;

const ESCAPED: Record<string, string> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};

const TOKEN_NAMES: Record<string, string> = {
  "{": "T_OBJ_BEGIN",
  "}": "T_OBJ_END",
  "[": "T_ARR_BEGIN",
  "]": "T_ARR_END",
  ":": "T_COLON",
  ",": "T_COMMA",
  "\0": "T_END",
  true: "T_BOOLEAN",
  false: "T_BOOLEAN",
  null: "T_NULL",
};

/** A method that reads a token takes what was `expected` in its place, for the message if the token is broken. */
export class Scanner {
  protected at = 0;

  constructor(
    protected readonly settings: Settings,
    protected readonly text: string,
  ) {}

  private byteAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : 0;
  }

  /** Skips space, and gives the byte after it without taking it. */
  protected peek(): number {
    let byte;
    while ((byte = this.byteAt(this.at)) <= 32 && (byte === 32 || byte === 10 || byte === 9 || byte === 13))
      this.at++;
    return byte;
  }

  private look(token: RegExp, at: number = this.at): RegExpExecArray | null {
    token.lastIndex = at;
    return token.exec(this.text);
  }

  private fault(expected: string, found: string, at: number): never {
    throw new JsonFault(`Expected ${expected} but found ${found} at character ${at + 1}`);
  }

  /** Refuses the next token. */
  protected unexpected(expected: string): never {
    const start = this.at;
    const name = TOKEN_NAMES[this.look(WORD)?.[0] ?? this.text[start] ?? "\0"];
    if (name !== undefined) this.fault(expected, name, start);
    const isString = this.peek() === QUOTE;
    if (isString) this.string(expected);
    else this.anyNumber(expected);
    this.fault(expected, isString ? "T_STRING" : "T_NUMBER", start);
  }

  protected string(expected: string): string {
    const { text } = this;
    let done = "";
    let copied = this.at + 1;
    let at = copied;
    for (let byte; (byte = this.byteAt(at)) !== QUOTE;) {
      if (byte === BACKSLASH) {
        this.at = at;
        done += text.slice(copied, at) + this.escape(expected);
        at = copied = this.at;
      } else if (byte === 0) this.fault(expected, "unexpected end of string", at);
      else at++;
    }
    this.at = at + 1;
    if (done === "") return ownSlice(text, copied, at);
    // Flattened, it no longer holds slices of the text.
    return (" " + done + text.slice(copied, at)).slice(1);
  }

  private escape(expected: string): string {
    allocate(32);
    const { text, at } = this;
    if (text[at + 1] !== "u") {
      this.at += 2;
      return ESCAPED[text[at + 1]] ?? this.fault(expected, "invalid escape code", at);
    }
    const [escape] = this.look(UNICODE_ESCAPE) ?? this.fault(expected, "invalid unicode escape code", at);
    this.at += escape.length;
    spend(8);
    const unit = (offset: number): string =>
      String.fromCharCode(parseInt(escape.slice(offset, offset + 4), 16));
    return encodeText(escape.length > 6 ? unit(2) + unit(8) : unit(2));
  }

  /** Reads a short decimal itself, whose quotient is rounded only once, and leaves the rest to `anyNumber`. */
  protected number(expected: string): number {
    const isNegative = this.byteAt(this.at) === MINUS;
    const first = this.at + Number(isNegative);
    let digits = 0;
    let point = -1;
    let at = first;
    let byte;
    for (; ; at++) {
      byte = this.byteAt(at);
      if (byte >= ZERO && byte <= ZERO + 9) digits = 10 * digits + (byte - ZERO);
      else if (byte === POINT && point < 0) point = at;
      else break;
    }
    const wholeDigits = (point < 0 ? at : point) - first;
    const hasLeadingZero = wholeDigits > 1 && this.byteAt(first) === ZERO;
    const isLetter = (byte | 32) > 96 && (byte | 32) < 123;
    if (wholeDigits === 0 || hasLeadingZero || isLetter || at - first > EXACT_DIGITS)
      return this.anyNumber(expected);
    this.at = at;
    const magnitude = point < 0 ? digits : digits / POWERS_OF_TEN[at - 1 - point];
    return isNegative ? -magnitude : magnitude;
  }

  private anyNumber(expected: string): number {
    const isLenient = this.settings.decodesInvalidNumbers;
    if (!this.look(isLenient ? LENIENT_NUMBER_START : NUMBER_START))
      this.fault(expected, "invalid token", this.at);
    const match = isLenient || !this.look(BEYOND_JSON) ? this.look(NUMBER) : null;
    const [numeral, infinity, nan] = match ?? this.fault(expected, "invalid number", this.at);
    this.at += numeral.length;
    if (infinity) return numeral[0] === "-" ? -Infinity : Infinity;
    if (nan) return NaN;
    const decimal = Number(numeral);
    return /x/i.test(numeral) ? parseFloatText(numeral)! : decimal;
  }
}
