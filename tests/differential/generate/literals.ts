import type { Context } from "./context.js";

const words = (text: string) => text.trim().split(/\s+/);

/** Each power of two at which some representation ends, with its neighbours. */
const edgeIntegers = [8n, 16n, 24n, 26n, 30n, 31n, 32n, 52n, 53n, 54n, 62n]
  .flatMap((bits) => [-1n, 0n, 1n].map((offset) => (1n << bits) + offset))
  .flatMap((value) => [`${value}`, `(-${value})`])
  .concat(words("9223372036854775807 9223372036854775806 (-9223372036854775807) (-9223372036854775807-1)"));

const hashConstants = words(
  "16807 65521 1000003 16777619 94906267 0x9e3779b1 0xcc9e2d51 6364136223846793005",
);

const plainFloats = words("0.5 1.5 2.5 (-0.5) (-1.5) 0.25 0.1 3.75 1e-3 0.0 1.0 2.0 (-1.0) 3.0 10.0 (-7.0)");

const edgeFloats = words(`
  (-0.0) (0/0) (1/0) (-1/0) math.huge 1e15 1e16 1e100 1e308 (-1e308) 5e-324 1e-300 0.49999999999999994
  2147483647.0 2147483648.0 (-2147483648.0) 2147483647.5 4294967295.0 4294967296.0 4503599627370495.5
  9007199254740991.0 9007199254740992.0 9007199254740994.0 (-9007199254740992.0)
  9223372036854775808.0 (-9223372036854775808.0) 9223372036854774784.0`);

const numericStrings = ["10", "-3", "0x10", "2.5", "1e2", " 7 ", "3.0", "9007199254740993"];
const plainStrings = [
  "",
  "a",
  "b",
  "x",
  "ab",
  "Hello",
  "hello world",
  "a,b,,c",
  "k=1; y=22",
  "(a(b)c)",
  " pad ",
];
const oddStrings = [
  "\\0",
  "a\\0b",
  "\\255\\200",
  "\\195\\169",
  "line\\nbreak",
  "50%",
  "a.b-c",
  "[x]^$",
  "1e",
  "0x",
];

/** Keys that mean something to JavaScript, or to the runtime's own tables. */
const trickyKeys = ["__proto__", "constructor", "length", "meta", "hash", "arr", "$x", "1", "toString"];

export const masks = words(
  "1 3 0xff 0xffff 0xffffff 0x7fffffff 0x80000000 0xffffffff 0xffffffff 0x1ffffffff",
);
export const moduli = words("2 3 7 256 (-3) 65521 1000003 2147483647 0x80000000 0x100000000 (-1)");
export const shiftCounts = words("0 1 2 5 8 13 16 20 21 24 30 31 32 33 52 53 63 64 (-1) (-32)");

export function integerLiteral(context: Context) {
  return context.choose(
    [12, () => `${context.between(0, 9)}`],
    [3, () => `(-${context.between(1, 9)})`],
    [2, () => `${context.between(10, 100_000)}`],
    [1, () => `${context.between(0, 0x7fffffff) * 2 + 1}`],
    [5, () => context.pick(edgeIntegers)],
    [1, () => context.pick(hashConstants)],
  );
}

export function floatLiteral(context: Context) {
  const literal = context.pick(context.chance(75) ? plainFloats : edgeFloats);
  // The `%` of lua5.3 gets the sign wrong where a product of its operands underflows.
  return /e-3\d\d|e308/.test(literal) && context.features.integers && !context.features.attributes
    ? "0.5"
    : literal;
}

/** C's `pow` is not always rounded to the closest double. Lua 5.4 squares without it. */
export function exponent(context: Context) {
  return context.pick(context.features.attributes ? ["2", "2", "1", "0"] : ["1", "0"]);
}

export function stringLiteral(context: Context) {
  return `"${context.pick(context.pick([plainStrings, plainStrings, plainStrings, numericStrings, oddStrings]))}"`;
}

export function numericString(context: Context) {
  return `"${context.pick(numericStrings)}"`;
}

export function keyLiteral(context: Context) {
  return context.choose(
    [6, () => `${context.between(0, 6)}`],
    [
      2,
      () =>
        context.pick(words("1.0 2.0 3.0 1.5 (-1) 100 true false (2^53) 9007199254740992 9007199254740993")),
    ],
    [4, () => `"${context.pick(["x", "y", "a", "ab"])}"`],
    [1, () => `"${context.pick(trickyKeys)}"`],
    [1, () => context.pick(edgeIntegers)],
  );
}

/** A value that is likely to be wrong wherever it is put. */
export function wrongLiteral(context: Context) {
  return context.choose(
    [3, () => context.pick(["nil", "true", "false", "{}", "show", "undefined"])],
    [3, () => numericString(context)],
    [1, () => stringLiteral(context)],
    [2, () => floatLiteral(context)],
    [2, () => integerLiteral(context)],
  );
}
