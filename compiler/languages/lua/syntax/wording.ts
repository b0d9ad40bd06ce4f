import type { Dialect } from "../../../../runtime/core/model/dialects.js";

/** The syntax errors that each version of Lua words in its own way. */
export interface Wording {
  /** For `<eof>` and `<name>`. */
  placeholder(text: string): string;
  unprintable(code: number): string;
  unfinishedLong(what: string, line: number): string;
  /** What `near` shows of a string with a bad escape. */
  badEscape(stringSoFar: string, escape: string): string;
  largeEscape: string;
  limit(what: string, limit: number, where: string): string;
  /** Whether `near` follows `limit` and `tooDeep`. */
  limitNamesToken: boolean;
  /** Absent where too deep a source is an error of the host's stack, with no position. */
  tooDeep: ((limit: number, where: string) => string) | undefined;
  tooManyRegisters(limit: number, where: string): string;
  strayBreak(line: number): string;
  /** When a stray `break` is noticed: before its keyword is passed, after, or at the end of its function. */
  strayBreakNoticed: "before" | "after" | "late";
  scopeOf(name: string): string;
}

const tooMany = (what: string, limit: number, where: string): string =>
  `too many ${what} (limit is ${limit}) in ${where}`;

const wording54: Wording = {
  placeholder: (text) => text,
  unprintable: (code) => `'<\\${code}>'`,
  unfinishedLong: (what, line) => `unfinished long ${what} (starting at line ${line})`,
  badEscape: (stringSoFar, escape) => stringSoFar + escape,
  largeEscape: "decimal escape too large",
  limit: tooMany,
  limitNamesToken: true,
  tooDeep: undefined,
  tooManyRegisters: () => "function or expression needs too many registers",
  strayBreak: (line) => `break outside loop at line ${line}`,
  strayBreakNoticed: "late",
  scopeOf: (name) => `local '${name}'`,
};

const wording55: Wording = {
  ...wording54,
  tooManyRegisters: (limit, where) => tooMany("registers", limit, where),
  strayBreak: () => "break outside loop",
  strayBreakNoticed: "before",
  scopeOf: (name) => `'${name}'`,
};

const wording53: Wording = {
  ...wording54,
  tooDeep: (limit, where) => tooMany("C levels", limit, where),
  strayBreak: (line) => `<break> at line ${line} not inside a loop`,
};

const wording52: Wording = {
  ...wording53,
  unprintable: (code) => `char(${code})`,
  unfinishedLong: (what) => `unfinished long ${what}`,
  badEscape: (_, escape) => escape,
  tooManyRegisters: () => "function or expression too complex",
};

const wording51: Wording = {
  ...wording52,
  placeholder: (text) => `'${text}'`,
  unprintable: (code) => (code > 127 ? `'${String.fromCharCode(code)}'` : `'char(${code})'`),
  badEscape: (stringSoFar) => stringSoFar,
  largeEscape: "escape sequence too large",
  limit: (what, limit, where) => `${where} has more than ${limit} ${what}`,
  limitNamesToken: false,
  tooDeep: () => "chunk has too many syntax levels",
  strayBreak: () => "no loop to break",
  strayBreakNoticed: "after",
};

const wordings: Record<string, Wording> = {
  "5.1": wording51,
  "5.2": wording52,
  "5.3": wording53,
  "5.4": wording54,
  "5.5": wording55,
};

export function wordingOf(dialect: Dialect): Wording {
  return wordings[dialect.name];
}
