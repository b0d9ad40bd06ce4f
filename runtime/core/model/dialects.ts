import type { LoadedChunk } from "./definition.js";
import type { State } from "./state.js";
import type { LuaFunction, Value } from "./values.js";

/** Every way in which the dialects differ. The compiler and the runtime both ask these tables, never a version. */

const names = ["5.1", "5.2", "5.3", "5.4", "5.5"] as const;

/** Each row has a column for each of `names`. */
const semantics = {
  /** Whether numbers are 64-bit integers and floats. Otherwise each is a double, and none is boxed. */
  integers: [false, false, true, true, true],
  /** Whether each function has an environment of its own (`setfenv`), in place of `_ENV`. */
  functionEnvironments: [true, false, false, false, false],
  /** Whether `<close>` and a generic `for`'s fourth value exist. */
  closesVariables: [false, false, false, true, true],
  /** Whether a `__call` may itself be a table with a `__call`. */
  callChains: [false, false, false, true, true],
  /** Whether a tail call leaves a stack level, which has no position. */
  tailLevels: [true, false, false, false, false],
  /** Whether operators and `for` themselves turn a string into a number, before they look for a metamethod. */
  coercesStrings: [true, true, true, false, false],
  /** Whether tables honour `__len`, `__pairs` and `__gc`. */
  tableMetamethods: [false, true, true, true, true],
  /** Whether `__eq` applies only if both operands have the same one. */
  sharedEquality: [true, true, false, false, false],
  /** The same for `__lt` and `__le`. */
  sharedOrder: [true, false, false, false, false],
  /** Whether `a <= b` without `__le` is `not (b < a)`. */
  orderFallback: [true, true, true, true, false],
  ipairsMetamethod: [false, true, true, false, false],
  /** Whether messages and `tostring` go by `__name`. */
  typeNames: [false, false, true, true, true],
  /** Whether `pairs`, `ipairs` and the table library take only tables, and skip `__index` and `__newindex`. */
  rawSequences: [true, true, false, false, false],
  /** Whether a table refuses a nil or NaN key before it asks `__newindex`. */
  checksKeysFirst: [true, false, false, false, false],
  /** Whether a position out of bounds, or a stray `%` in a replacement, is let pass. */
  lenientLibrary: [true, false, false, false, false],
  /** Whether a pattern may match the empty string right where its last match ended. */
  matchesEmptyAfterMatch: [true, true, false, false, false],
  /** Whether a bad argument names its function even where the call does not. */
  namesLibraryFunctions: [false, true, true, true, true],
  /** Whether a float is written with as many digits as it takes to read it back. */
  roundTripsFloats: [false, false, false, false, true],
  /** Whether `tostring` refuses a `__tostring` that gives no string. */
  checksTostring: [false, true, true, true, true],
  /** Whether `__close` gets no second argument without an error, and `pairs` gives a value to close. */
  revisedClosing: [false, false, false, false, true],
  /** What an error whose value is nil becomes. */
  nilError: [undefined, undefined, undefined, undefined, "<no error object>"],
} as const;

/** What only the parser asks. Bitwise operators and `//` come with `integers`, attributes with `closesVariables`. */
const syntax = {
  /** Otherwise `goto` is a name, except before another name, as in LuaJIT. */
  reservesGoto: [false, true, true, true, true],
  /** Whether a label may repeat one of an enclosing block. */
  labelsShadow: [true, true, true, false, false],
  /** Whether `;` may stand alone, `break` in mid-block, and a call's `(` on a new line. */
  freeStatements: [false, true, true, true, true],
  /** Whether `\x` and `\z` exist. Otherwise an unknown escape is its own character. */
  strictEscapes: [false, true, true, true, true],
  /** 0 where there is no `\u`. */
  largestUnicodeEscape: [0, 0, 0x10ffff, 0x7fffffff, 0x7fffffff],
  /** What is taken as one numeral: whether `1then` is malformed, and whether `0x.8` is not. */
  numeralExtent: ["word", "digits", "digits", "digits and a letter", "digits and a letter"],
  /** Whether extra arguments also arrive as a table: always as `arg`, or by `...name`. */
  varargTable: ["arg", undefined, undefined, undefined, "named"],
  /** Whether `global` exists, and with it an attribute before a list of names. */
  globalDeclarations: [false, false, false, false, true],
  readOnlyLoopVariables: [false, false, false, false, true],
  maximumUpvalues: [60, 255, 255, 255, 255],
  maximumRegisters: [249, 249, 254, 254, 255],
  /** A failed call names the line where its whole expression begins, or where its arguments do. */
  callLine: ["arguments", "prefix", "prefix", "prefix", "arguments"],
  /** Whether failed arithmetic names the line of its operator, not of the end of its last operand. */
  operatorLines: [false, true, true, true, true],
  /** Whether a failed read in the condition of an `if` names the line of `then`. */
  testsAtThen: [false, true, true, true, false],
} as const;

type Rows = Record<string, readonly unknown[]>;
type Column<Table extends Rows> = { readonly [Feature in keyof Table]: Table[Feature][number] };

export type LuaVersion = (typeof names)[number];

export interface Dialect extends Column<typeof semantics> {
  /** As written after `--lua`. */
  readonly name: string;
  /** Whether a string can be indexed, as it can since Lua 5.1. */
  readonly stringMethods: boolean;
  /** Absent in Lua. */
  readonly conversion?: Conversion;
  /** A JavaScript number or boolean as it is held by a version of Lua that lacks doubles or booleans. */
  readonly scalar?: (value: number | boolean) => Value;
  /** For the parser of a version that has none: whether `--[[ ]]` is a comment all the same. */
  readonly blockComments?: boolean;
  /** Gives what stands for the main function of a chunk, in a language where that is more than a call. */
  readonly adaptMain?: (state: State, chunk: LoadedChunk, main: LuaFunction) => LuaFunction;
}

/** How a language differs from Lua where its values meet JavaScript's. */
export interface Conversion {
  /** The key of a sequence's first item. */
  readonly firstIndex: number;
  /** A JavaScript number as the language holds it. */
  number(value: number | bigint): Value;
}

/** Any version of it, as against another language. */
export function isLua(dialect: Dialect): boolean {
  return dialect.conversion === undefined;
}

export type Syntax = Column<typeof syntax>;

function column<Table extends Rows>(table: Table, name: string): Column<Table> {
  const index = (names as readonly string[]).indexOf(name);
  return Object.fromEntries(Object.entries(table).map(([key, row]) => [key, row[index]])) as Column<Table>;
}

function dialectNamed(name: LuaVersion): Dialect {
  return { name, stringMethods: true, ...column(semantics, name) };
}

export const lua51: Dialect = /* @__PURE__ */ dialectNamed("5.1");
export const lua52: Dialect = /* @__PURE__ */ dialectNamed("5.2");
export const lua53: Dialect = /* @__PURE__ */ dialectNamed("5.3");
export const lua54: Dialect = /* @__PURE__ */ dialectNamed("5.4");
export const lua55: Dialect = /* @__PURE__ */ dialectNamed("5.5");

export const luaDialects: readonly Dialect[] = [lua51, lua52, lua53, lua54, lua55];

const syntaxes: Record<string, Syntax | undefined> = {};

/** Apart from the dialect, so that no bundle of compiled code carries it. */
export function syntaxOf({ name }: Dialect): Syntax {
  return (syntaxes[name] ??= column(syntax, name));
}
