import { spend } from "../../../../core/model/meter.js";
import type { Value } from "../../../../core/model/values.js";
import type { LuaFile } from "../../../../lib/io/file.js";
import { scanDouble } from "../../model/numbers.js";
import { readSet } from "../../patterns/items.js";
import type { Call } from "../framework/arguments.js";
import { patterns } from "../text/search.js";

const SPACE = /[ \t-\r]/;

export function readWhile(file: LuaFile, belongs: (byte: string, taken: string) => boolean): string {
  let taken = "";
  for (let byte; (byte = file.peek()) !== "" && belongs(byte, taken); spend(1)) taken += file.read(1);
  return taken;
}

export function skipSpace(file: LuaFile): void {
  readWhile(file, (byte) => SPACE.test(byte));
}

export function readWord(file: LuaFile): string {
  return readWhile(file, (byte) => !SPACE.test(byte));
}

/** Matches whatever could still grow into a numeral. */
export const NUMERAL_START =
  /^[-+]?(?:0x[\da-f]*\.?[\da-f]*(?:p[-+]?\d*)?|(?:\d+\.?|\.\d)\d*(?:e[-+]?\d*)?|\.)?/i;

/** C's `fscanf` with `%lf`. */
export function readNumber(file: LuaFile): number | undefined {
  skipSpace(file);
  return scanDouble(readWhile(file, (byte, taken) => NUMERAL_START.exec(taken + byte)![0] === taken + byte));
}

/** A read pattern never backtracks, and keeps nothing of what it matches between braces. */
export function readPattern(call: Call, file: LuaFile, pattern: string): string | undefined {
  const { rules } = call.machine.state.slot(patterns);
  const nests = call.machine.isSince("3.0");
  let [kept, skipping] = ["", 0];
  for (let at = 0; at < pattern.length;) {
    if (pattern[at] === "{" || pattern[at] === "}") {
      const opens = pattern[at++] === "{";
      if (nests && !opens && skipping === 0) call.fail("unbalanced braces in read pattern");
      skipping = nests ? skipping + (opens ? 1 : -1) : Number(opens);
      continue;
    }
    const { kind, text, bytes, end } = readSet(pattern, at, rules);
    if (kind === "fault") call.fail(text);
    const suffix =
      end < pattern.length && rules.suffixes.replace("-", "").includes(pattern[end]) ? pattern[end] : "";
    const repeats = suffix === "*" || suffix === "+";
    const matched = readWhile(
      file,
      (byte, taken) => bytes[byte.charCodeAt(0)] === 1 && (repeats || taken === ""),
    );
    if (matched === "" && (suffix === "" || suffix === "+")) return kept || undefined;
    if (skipping === 0) kept += matched;
    at = end + suffix.length;
  }
  return kept;
}

/** One of the formats that Lua 3.2 and 4.0 share, by its letter. Null for any other. */
export function readByLetter(file: LuaFile, letter: string): Value | null {
  if (letter === "n") return readNumber(file);
  if (letter === "l") return file.readLine(false);
  if (letter === "a") return file.read(Infinity);
  if (letter !== "w") return null;
  skipSpace(file);
  return readWord(file) || undefined;
}
