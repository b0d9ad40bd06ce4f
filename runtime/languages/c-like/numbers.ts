/** C's arithmetic, with signed 32-bit integers. Constant folding reads these too. */

export type Arithmetic = (left: number, right: number) => number;

export function isInt(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

/** C's conversion on x86, which gives the lowest int for whatever does not fit. */
export function truncate(value: number): number {
  return Math.abs(value) < 0x80000000 ? value | 0 : -0x80000000;
}

/** Results wrap, and a zero divisor gives 0. */
export const onInts = {
  "+": (left, right) => (left + right) | 0,
  "-": (left, right) => (left - right) | 0,
  "*": (left, right) => Math.imul(left, right),
  "/": (left, right) => (left / right) | 0,
  "%": (left, right) => (left % right) | 0,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  "&": (left, right) => left & right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
} satisfies Record<string, Arithmetic>;

/** In double precision: a language with single floats rounds the result. */
export const onFloats = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
} satisfies Record<string, Arithmetic>;
