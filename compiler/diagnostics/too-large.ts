import { sizeLimits, tokenLimit, tooMany } from "../source/limits.js";
import { maximumSourceBytes, type SourceFile, sourceFromBytes } from "../source/source-file.js";
import { createDiagnostic, type Description, type Diagnostic, excerptReach } from "./diagnostic.js";

/** Every front end asks this before it reads a source. */
export function refuseOversized(source: SourceFile): Diagnostic | undefined {
  if (source.bytes.length <= maximumSourceBytes) return undefined;
  return sizeRefusal(source, `this source is larger than the limit of ${maximumSourceBytes / 2 ** 20} MiB`);
}

/** For a front end that has a tree of its own and packs no constant tables, and so takes a third of Lua's tokens. */
export function refuseLengthy(source: SourceFile): Diagnostic | undefined {
  const refusal = refuseOversized(source);
  const limit = Math.floor(tokenLimit(source.bytes) / 3);
  if (refusal || source.bytes.length <= limit) return refusal;
  const token = /"[^"\n]*"|[\w.]+|\S/g;
  for (let count = 0; token.test(source.bytes); count++)
    if (count === limit) return sizeRefusal(source, tooMany(limit, "tokens"));
  return undefined;
}

export function sizeRefusal(source: SourceFile, message: string): Diagnostic {
  const beginning = sourceFromBytes(source.bytes.slice(0, 2 * excerptReach), source.name);
  const description: Description = {
    severity: "error",
    code: "source-too-large",
    message,
    hint: sizeLimits().hint,
  };
  return {
    ...createDiagnostic(beginning, { start: 0, end: 0 }, description),
    luaMessage: message,
    luaLine: 1,
  };
}
