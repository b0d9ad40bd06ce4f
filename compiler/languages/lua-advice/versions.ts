/** Finds another version of Lua that a refused source may have been written for. */
import {
  type Dialect,
  lua51,
  lua52,
  lua53,
  lua54,
  lua55,
  luaDialects,
} from "../../../runtime/core/model/dialects.js";
import type { SourceFile } from "../../source/source-file.js";
import { read, type Reading } from "../early-lua/read.js";
import { Failure } from "../early-lua/syntax/failure.js";
import { attempt } from "../lua/syntax/attempt.js";
import { SyntaxFailure } from "../lua/syntax/failure.js";
import { Parser } from "../lua/syntax/parser.js";
import type { Explanation } from "./explain/explanation.js";

/** Looking past the first error, or for another version, means parsing again, several times. */
export const largestSourceToReparse = 2 * 1024 * 1024;

/** The versions that most scripts were written for come first. */
const likelyVersions = ["5.0", "4.0", "3.2", "5.1", "5.4", "5.5", "2.5", "3.0", "3.1", "2.4", "5.3", "5.2"];

function accepts(source: SourceFile, reading: Reading): boolean {
  const dialect = luaDialects.find(({ name }) => name === reading.name);
  return dialect
    ? !(attempt(new Parser(source.bytes, dialect)) instanceof SyntaxFailure)
    : !(read(source, reading) instanceof Failure);
}

function otherReadings({ name, blockComments }: Reading, bytes: string): Reading[] {
  const versions = likelyVersions.filter((version) => version !== name);
  const plain = [...versions.filter((version) => name < "4.0" && version < "5.0"), ...versions];
  const readings: Reading[] = [...new Set(plain)].map((version) => ({ name: version }));
  if (blockComments || !bytes.includes("--[[")) return readings;
  const patched = { name: name < "5.0" ? name : "4.0", blockComments: true };
  return name < "5.0" ? [patched, ...readings] : [...readings, patched];
}

export function findAnyVersion(source: SourceFile, own: Reading): Reading | undefined {
  return otherReadings(own, source.bytes).find((reading) => accepts(source, reading));
}

export function findEarlyVersion(source: SourceFile, own: Reading): Reading | undefined {
  return otherReadings(own, source.bytes).find(
    (reading) => reading.name <= "5.0" && accepts(source, reading),
  );
}

/** Of 5.1 and later: one that accepts the source, or else one that gets past the statement of `failure`. */
export function findLua5Version(
  bytes: string,
  own: Dialect,
  failure: SyntaxFailure,
): { name: string; acceptsAll: boolean } | undefined {
  if (failure.code === "nested-too-deeply") return undefined;
  let passing: Dialect | undefined;
  for (const other of [lua54, lua55, lua51, lua53, lua52]) {
    if (other === own) continue;
    const outcome = attempt(new Parser(bytes, other));
    if (!(outcome instanceof SyntaxFailure)) return { name: other.name, acceptsAll: true };
    const isLater = Math.min(outcome.statementStart, outcome.span.start) > failure.span.end;
    if (isLater && outcome.code !== failure.code) passing ??= other;
  }
  return passing && { name: passing.name, acceptsAll: false };
}

export function withVersionHint(explanation: Explanation, own: Reading, other: Reading): Explanation {
  const flags = `--lua ${other.name}${other.blockComments ? " --block-comments" : ""}`;
  const advice =
    other.name === own.name
      ? `Lua ${own.name} has no --[[ ]] comments: if this was written for a Lua that has them, pass --block-comments`
      : `this is valid in Lua ${other.name}: if it was written for that, pass ${flags}`;
  return { ...explanation, hint: explanation.hint === undefined ? advice : `${explanation.hint}; ${advice}` };
}
