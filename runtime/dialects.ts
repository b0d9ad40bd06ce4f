import type { Value } from "./core/values.js";

/** Every way in which the dialects differ. The compiler and the runtime both ask this table, never a version. */
export interface Dialect {
  /** As written after `--lua`. */
  readonly name: string;
  /** Whether numbers are 64-bit integers and floats. Otherwise each is a double, and none is boxed. */
  readonly integers: boolean;
  /** Whether each function has an environment of its own (`setfenv`), in place of `_ENV`. */
  readonly functionEnvironments: boolean;
  /** Whether `<close>` and a generic `for`'s fourth value exist. */
  readonly closesVariables: boolean;
  readonly syntax: Syntax;
  /** Absent in Lua. */
  readonly conversion?: Conversion;
}

/** How a language differs from Lua where its values meet JavaScript's. */
export interface Conversion {
  /** The key of a sequence's first item. */
  readonly firstIndex: number;
  /** Whether every function takes `this` before its arguments. */
  readonly passesThis: boolean;
  /** A JavaScript number as the language holds it. */
  number(value: number | bigint): Value;
}

/** What only the parser asks. Bitwise operators and `//` come with `integers`, attributes with `closesVariables`. */
export interface Syntax {
  /** Otherwise `goto` is a name, except before another name, as in LuaJIT. */
  readonly reservesGoto: boolean;
  /** Whether a label may repeat one of an enclosing block. */
  readonly labelsShadow: boolean;
  /** Whether `;` may stand alone, `break` in mid-block, and a call's `(` on a new line. */
  readonly freeStatements: boolean;
  /** Whether `\x` and `\z` exist. Otherwise an unknown escape is its own character. */
  readonly strictEscapes: boolean;
  /** 0 where there is no `\u`. */
  readonly largestUnicodeEscape: number;
  /** What is taken as one numeral: whether `1then` is malformed, and whether `0x.8` is not. */
  readonly numeralExtent: "word" | "digits" | "digits and a letter";
  /** Whether extra arguments also arrive as a table: always as `arg`, or by `...name`. */
  readonly varargTable: "arg" | "named" | undefined;
  /** Whether `global` exists, and with it an attribute before a list of names. */
  readonly globalDeclarations: boolean;
  readonly readOnlyLoopVariables: boolean;
  readonly maximumUpvalues: number;
  readonly maximumRegisters: number;
  /** A failed call names the line where its whole expression begins, or where its arguments do. */
  readonly callLine: "prefix" | "arguments";
  /** Whether failed arithmetic names the line of its operator, not of the end of its last operand. */
  readonly operatorLines: boolean;
  /** Whether a failed read in the condition of an `if` names the line of `then`. */
  readonly testsAtThen: boolean;
}

export const lua51: Dialect = {
  name: "5.1",
  integers: false,
  functionEnvironments: true,
  closesVariables: false,
  syntax: {
    reservesGoto: false,
    labelsShadow: true,
    freeStatements: false,
    strictEscapes: false,
    largestUnicodeEscape: 0,
    numeralExtent: "word",
    varargTable: "arg",
    globalDeclarations: false,
    readOnlyLoopVariables: false,
    maximumUpvalues: 60,
    maximumRegisters: 249,
    callLine: "arguments",
    operatorLines: false,
    testsAtThen: false,
  },
};

export const lua52: Dialect = {
  name: "5.2",
  integers: false,
  functionEnvironments: false,
  closesVariables: false,
  syntax: {
    reservesGoto: true,
    labelsShadow: true,
    freeStatements: true,
    strictEscapes: true,
    largestUnicodeEscape: 0,
    numeralExtent: "digits",
    varargTable: undefined,
    globalDeclarations: false,
    readOnlyLoopVariables: false,
    maximumUpvalues: 255,
    maximumRegisters: 249,
    callLine: "prefix",
    operatorLines: true,
    testsAtThen: true,
  },
};

export const lua53: Dialect = {
  name: "5.3",
  integers: true,
  functionEnvironments: false,
  closesVariables: false,
  syntax: {
    reservesGoto: true,
    labelsShadow: true,
    freeStatements: true,
    strictEscapes: true,
    largestUnicodeEscape: 0x10ffff,
    numeralExtent: "digits",
    varargTable: undefined,
    globalDeclarations: false,
    readOnlyLoopVariables: false,
    maximumUpvalues: 255,
    maximumRegisters: 254,
    callLine: "prefix",
    operatorLines: true,
    testsAtThen: true,
  },
};

export const lua54: Dialect = {
  name: "5.4",
  integers: true,
  functionEnvironments: false,
  closesVariables: true,
  syntax: {
    reservesGoto: true,
    labelsShadow: false,
    freeStatements: true,
    strictEscapes: true,
    largestUnicodeEscape: 0x7fffffff,
    numeralExtent: "digits and a letter",
    varargTable: undefined,
    globalDeclarations: false,
    readOnlyLoopVariables: false,
    maximumUpvalues: 255,
    maximumRegisters: 254,
    callLine: "prefix",
    operatorLines: true,
    testsAtThen: true,
  },
};

export const lua55: Dialect = {
  name: "5.5",
  integers: true,
  functionEnvironments: false,
  closesVariables: true,
  syntax: {
    reservesGoto: true,
    labelsShadow: false,
    freeStatements: true,
    strictEscapes: true,
    largestUnicodeEscape: 0x7fffffff,
    numeralExtent: "digits and a letter",
    varargTable: "named",
    globalDeclarations: true,
    readOnlyLoopVariables: true,
    maximumUpvalues: 255,
    maximumRegisters: 255,
    callLine: "arguments",
    operatorLines: true,
    testsAtThen: false,
  },
};
