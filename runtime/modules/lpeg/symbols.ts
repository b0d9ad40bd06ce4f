/** A set of what may come next in a subject: bit `n` stands for byte `n`, and bit `END` for the subject's end. */
export type Symbols = bigint;

export const END = 256;
export const NO_SYMBOLS: Symbols = 0n;
export const ALL_BYTES: Symbols = (1n << 256n) - 1n;
export const ALL_SYMBOLS: Symbols = (1n << 257n) - 1n;

export function byteRange(low: number, high: number): Symbols {
  return low > high ? NO_SYMBOLS : (2n << BigInt(high)) - (1n << BigInt(low));
}

export function oneByte(byte: number): Symbols {
  return 1n << BigInt(byte);
}

export function bytesIn(text: string): Symbols {
  let symbols = NO_SYMBOLS;
  for (const character of new Set(text)) symbols |= oneByte(character.charCodeAt(0));
  return symbols;
}

/** The bytes of ranges that are written as pairs, as in `"azAZ"`. */
export function bytesInRanges(pairs: string): Symbols {
  let symbols = NO_SYMBOLS;
  for (let at = 0; at < pairs.length; at += 2)
    symbols |= byteRange(pairs.charCodeAt(at), pairs.charCodeAt(at + 1));
  return symbols;
}

export function isSubset(part: Symbols, whole: Symbols): boolean {
  return (part & whole) === part;
}

/** Sets `table[offset + n]` to 1 for each symbol `n`. */
export function writeFlags(symbols: Symbols, table: Uint8Array, offset: number): void {
  const digits = symbols.toString(2);
  for (let symbol = 0; symbol < digits.length; symbol++)
    table[offset + symbol] = digits.charCodeAt(digits.length - 1 - symbol) & 1;
}

/** The lowest and the highest symbol, if the set has all between them. */
export function asRange(symbols: Symbols): [low: number, high: number] | undefined {
  const digits = symbols.toString(2);
  return /^1+0*$/.test(digits) ? [digits.length - 1 - digits.lastIndexOf("1"), digits.length - 1] : undefined;
}

/** The character classes of the C locale, as ranges. */
export const LOCALE_CLASSES = {
  alnum: "09AZaz",
  alpha: "AZaz",
  cntrl: "\0\x1f\x7f\x7f",
  digit: "09",
  graph: "!~",
  lower: "az",
  print: " ~",
  punct: "!/:@[`{~",
  space: "\t\r  ",
  upper: "AZ",
  xdigit: "09AFaf",
};
