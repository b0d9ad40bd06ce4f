import { type Facts, factsAsOf } from "./history.js";

/** How values and operators behave from Lua 2.2 to 4.0. The compiler and the runtime both ask this table. */
const traits = {
  /** Whether numbers are C's `float`. */
  singles: { "2.2": true, "3.1": false },
  /** The digits of `%g` for a number as text. */
  digits: { "2.2": 6, "3.2": 16 },
  /** The largest magnitude of a C `int` that is written in full all the same. */
  largestInFull: { "2.2": 0x80000000, "3.1": 0x7ffffffd, "3.2": 0x80000000 },
  /** What turns a string into a number: a function of C's, or Lua's own arithmetic on the digits. */
  numberReader: { "2.2": "sscanf", "3.2": "own", "4.0": "strtod" },
  /** How the order operators are computed, which shows where an operand is NaN or infinite. */
  order: { "2.2": "three-way", "3.2": "difference", "4.0": "less" },
  /** Whether a number and a string are ordered as text. */
  ordersAsText: { "2.2": true, "3.0": false },
  /** Which operand is converted first. It stays converted when the other one is then left to a handler. */
  firstToNumber: { "2.2": "right", "4.0": "left" },
  firstToText: { "2.2": "right", "3.0": "left" },
  /** Whether `x - 2` is `x + -2`. */
  addsNegatedConstants: { "2.2": false, "4.0": true },
  /** Whether messages name the variable at fault. */
  namesVariables: { "2.2": false, "4.0": true },
  /** Whether a call that ends a list of arguments passes all its results. */
  spreadsArguments: { "2.2": false, "4.0": true },
  /** How many keyed fields of a constructor are stored at once, last to first. */
  fieldsPerStore: { "2.2": 40, "3.1": 32, "4.0": 31 },
  /** The global that holds the error handler, where one does. */
  handlerGlobal: { "2.2": undefined, "3.2": "_ERRORMESSAGE" },
  /** The tags of userdata, nil, numbers, strings, tables, Lua's functions and the library's. */
  typeTags: {
    "2.2": [0, -1, -2, -3, -4, -5, -6],
    "3.0": [0, -9, -8, -7, -6, -5, -4],
    "3.1": [0, -6, -1, -2, -3, -4, -5],
    "4.0": [0, 1, 2, 3, 4, 5, 5],
  },
  /** From one new tag to the next. */
  tagStep: { "2.2": -1, "4.0": 1 },
  /** How many tags the library takes: for open files, and for closed ones. */
  fileTags: { "2.2": 0, "3.0": 1, "3.1": 2 },
  /** Whether library functions take a numeral in a string for a number. */
  readsArguments: { "2.2": false, "2.4": true },
} as const;

export type Traits = Facts<typeof traits>;

export function traitsOf(version: string): Traits {
  return factsAsOf(version, traits);
}
