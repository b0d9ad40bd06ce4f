import type { Lexer } from "./lexer.js";

/** An open `$if`. Each is linked to the one around it, so that a lexer's state is cheap to save. */
export interface Region {
  readonly outer: Region | undefined;
  readonly depth: number;
  readonly holds: boolean;
  readonly inElse: boolean;
  readonly skips: boolean;
}

/** A `$if` on a global about which nothing is assumed yet. See branches.ts. */
export class Undecided {
  constructor(
    readonly name: string,
    readonly start: number,
  ) {}
}

const MAX_DEPTH = 4;
const PRAGMA = /\$[ \t\r]*(\w*)/y;
const CONDITION = /[ \t\r]*(\w*)/y;

function wordAt(pattern: RegExp, lexer: Lexer): string {
  pattern.lastIndex = lexer.offset;
  const [matched, word] = pattern.exec(lexer.bytes)!;
  lexer.offset += matched.length;
  return word;
}

/** Obeys the `$debug` or `$nodebug` at the lexer's offset, in a version that has no others. */
export function readSwitch(lexer: Lexer): void {
  const start = lexer.offset;
  const word = wordAt(/\$(\w*)/y, lexer);
  if (word !== "debug" && word !== "nodebug") lexer.refuse("invalid-pragma", "unknown pragma", start, word);
}

function openRegion(lexer: Lexer, start: number, isNegated: boolean): Undecided | undefined {
  const outer = lexer.region;
  if (outer?.depth === MAX_DEPTH) lexer.refuse("invalid-pragma", "too many nested $ifs", start, "$if");
  const name = wordAt(CONDITION, lexer);
  if (!/^(1$|[A-Za-z_])/.test(name)) lexer.refuse("invalid-pragma", "invalid $if condition", start, name);
  const isSet = outer?.skips || name === "nil" ? false : name === "1" || lexer.assumed.get(name);
  if (isSet === undefined) return new Undecided(name, start);
  const holds = isSet !== isNegated;
  lexer.region = {
    outer,
    depth: (outer?.depth ?? 0) + 1,
    holds,
    inElse: false,
    skips: outer?.skips || !holds,
  };
  return undefined;
}

function obey(lexer: Lexer): Undecided | undefined {
  const { offset: start, region } = lexer;
  const word = wordAt(PRAGMA, lexer);
  if (word === "if" || word === "ifnot") {
    const undecided = openRegion(lexer, start, word === "ifnot");
    if (undecided) {
      lexer.offset = start;
      return undecided;
    }
  } else if (word === "end" || word === "else") {
    if (!region || (word === "else" && region.inElse))
      lexer.refuse("invalid-pragma", `unmatched $${word}`, start, `$${word}`);
    const skips = region.outer?.skips || region.holds;
    lexer.region = word === "end" ? region.outer : { ...region, inElse: true, skips };
  } else if (word === "endinput") {
    if (!region?.skips) [lexer.offset, lexer.region] = [lexer.bytes.length, undefined];
  } else if (word !== "debug" && word !== "nodebug")
    lexer.refuse("invalid-pragma", "unknown pragma", start, word);
  while (/[ \t\r]/.test(lexer.bytes[lexer.offset] ?? "")) lexer.offset++;
  if ((lexer.bytes[lexer.offset] ?? "\n") !== "\n")
    lexer.refuse("invalid-pragma", "invalid pragma format", start, word);
  return undefined;
}

/** From the start of a line, passes all pragmas and the lines that they skip. It stops at an undecided one. */
export function passPragmas(lexer: Lexer): Undecided | undefined {
  const { bytes } = lexer;
  while (bytes[lexer.offset] === "$" || lexer.region?.skips) {
    const undecided = bytes[lexer.offset] === "$" ? obey(lexer) : undefined;
    if (undecided) return undecided;
    const end = bytes.indexOf("\n", lexer.offset);
    lexer.offset = end < 0 ? bytes.length : end + 1;
    if (end < 0) break;
    lexer.line++;
  }
  return undefined;
}
