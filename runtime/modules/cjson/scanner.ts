/** The tokens of JSON, as lua-cjson reads them: a zero ends the text, and a number is whatever C's `strtod` takes. */
import { allocate } from "../../core/model/meter.js";
import { POWERS_OF_TEN } from "../../core/numbers/decimals.js";
import { parseFloatText } from "../../core/numbers/number-parse.js";
import { ownSlice } from "../../platform/own-slice.js";
import { BACKSLASH, MINUS, POINT, QUOTE, ZERO } from "./marks.js";
import { JsonFault, type Settings } from "./settings.js";

/** So many digits are exact in a double. */
const EXACT_DIGITS = 15;

const NUMBER =
  /[-+]?(?:(inf)(?:inity)?|(nan)(?:\(\w*\))?|0x(?:[\da-f]+\.?[\da-f]*|\.[\da-f]+)(?:p[-+]?\d+)?|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/iy;
const NUMBER_START = /[-\d]/y;
const LENIENT_NUMBER_START = /[-+\d]|inf|nan/iy;
const BEYOND_JSON = /-?(?:0[x\d]|inf|nan)/iy;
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

/** Without their last ten bits. */
const HIGH_SURROGATES = 0xd800 >> 10;
const LOW_SURROGATES = 0xdc00 >> 10;

const LONGEST_RECENT = 32;
const recentKeys: string[] = Array.from({ length: 1024 }, () => "");

/** -1 for any other byte. */
function hexDigit(byte: number): number {
  if (byte >= ZERO && byte <= ZERO + 9) return byte - ZERO;
  const letter = (byte | 32) - 97;
  return letter >= 0 && letter < 6 ? 10 + letter : -1;
}

function utf8Of(point: number): string {
  const tail = (shift: number): number => 0x80 | ((point >> shift) & 63);
  if (point < 0x80) return String.fromCharCode(point);
  if (point < 0x800) return String.fromCharCode(0xc0 | (point >> 6), tail(0));
  if (point < 0x10000) return String.fromCharCode(0xe0 | (point >> 12), tail(6), tail(0));
  return String.fromCharCode(0xf0 | (point >> 18), tail(12), tail(6), tail(0));
}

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
    const unit = this.unitAt(at);
    const isPair = unit >> 10 === HIGH_SURROGATES;
    const low = isPair ? this.unitAt(at + 6) : 0;
    if (isPair ? low >> 10 !== LOW_SURROGATES : unit < 0 || unit >> 10 === LOW_SURROGATES)
      this.fault(expected, "invalid unicode escape code", at);
    this.at += isPair ? 12 : 6;
    return utf8Of(isPair ? 0x10000 + ((unit & 0x3ff) << 10) + (low & 0x3ff) : unit);
  }

  /** The value of a `\u` and its four digits, or a negative number. */
  private unitAt(at: number): number {
    let unit = this.text.startsWith("\\u", at) ? 0 : -1;
    for (let offset = 2; offset < 6; offset++) unit = (unit << 4) | hexDigit(this.byteAt(at + offset));
    return unit;
  }

  /** Keys repeat. One that was seen before is not made again, and the engine has its hash. */
  protected key(): string {
    const { text } = this;
    const start = this.at + 1;
    let end = start;
    let code = 0;
    for (let byte; (byte = this.byteAt(end)) !== QUOTE; end++) {
      if (byte === BACKSLASH || byte === 0 || end - start > LONGEST_RECENT)
        return this.string("object key string");
      code = (code * 31 + byte) & (recentKeys.length - 1);
    }
    this.at = end + 1;
    const recent = recentKeys[code];
    let same = 0;
    if (recent.length === end - start)
      while (same < recent.length && recent.charCodeAt(same) === text.charCodeAt(start + same)) same++;
    return same === end - start && same > 0 ? recent : (recentKeys[code] = ownSlice(text, start, end));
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
    return /x/i.test(numeral) ? parseFloatText(numeral)! : Number(numeral);
  }
}
