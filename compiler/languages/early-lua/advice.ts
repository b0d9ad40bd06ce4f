import { type Dialect, luaDialects } from "../../../runtime/core/model/dialects.js";
import { basicFunctions } from "../../../runtime/languages/early-lua/lib/basics/base.js";
import { earlyVersions } from "../../../runtime/languages/early-lua/model/history.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Language } from "../../interface/language.js";
import { forEachNode } from "../../interface/visit.js";
import { lint } from "../../lint/lint.js";
import type { SourceFile } from "../../source/source-file.js";
import { standardGlobals } from "../../standard-globals.js";
import type { Expression, Variable } from "../../tree.js";
import { attempt } from "../lua/syntax/attempt.js";
import { SyntaxFailure } from "../lua/syntax/failure.js";
import { Parser } from "../lua/syntax/parser.js";
import { read } from "./read.js";
import { Failure } from "./syntax/failure.js";
import { parts } from "./parts.js";

/** What only the command, the plugins and `compile` tell of a source. No bundle with `load` or `dostring` has it. */

type Reading = Pick<Dialect, "name" | "blockComments">;

/** Finding another version means parsing again, several times. */
const LARGEST_SOURCE = 2 * 1024 * 1024;

function accepts(bytes: string, reading: Reading): boolean {
  const later = luaDialects.find(({ name }) => name === reading.name);
  return later
    ? !(attempt(new Parser(bytes, later)) instanceof SyntaxFailure)
    : !(read(bytes, reading) instanceof Failure);
}

/** The versions that most scripts were written for come first. */
const LIKELY_VERSIONS = ["5.0", "4.0", "3.2", "5.1", "5.4", "5.5", "2.5", "3.0", "3.1", "2.4", "5.3", "5.2"];

function otherReadings({ name, blockComments }: Reading, bytes: string): Reading[] {
  const versions = LIKELY_VERSIONS.filter((version) => version !== name);
  const plain = [...versions.filter((version) => name < "4.0" && version < "5.0"), ...versions];
  const readings: Reading[] = [...new Set(plain)].map((version) => ({ name: version }));
  if (blockComments || !bytes.includes("--[[")) return readings;
  const patched = { name: name < "5.0" ? name : "4.0", blockComments: true };
  return name < "5.0" ? [patched, ...readings] : [...readings, patched];
}

function advice(own: Reading, other: Reading): string {
  if (other.name === own.name)
    return `Lua ${own.name} has no --[[ ]] comments: if this was written for a Lua that has them, pass --block-comments`;
  const flags = `--lua ${other.name}${other.blockComments ? " --block-comments" : ""}`;
  return `this is valid in Lua ${other.name}: if it was written for that, pass ${flags}`;
}

/** Lua 5's own front end knows the other versions of Lua 5. */
function withVersionHint({ bytes }: SourceFile, own: Reading, diagnostics: Diagnostic[]): Diagnostic[] {
  const [first] = diagnostics;
  if (bytes.length > LARGEST_SOURCE || /^(nested-too-deeply|too-many-variants)$/.test(first.code))
    return diagnostics;
  if (own.name > "5.0" && luaDialects.some((dialect) => dialect.name !== own.name && accepts(bytes, dialect)))
    return diagnostics;
  const candidates = otherReadings(own, bytes).filter(({ name }) => own.name <= "5.0" || name <= "5.0");
  const other = candidates.find((reading) => accepts(bytes, reading));
  if (other === undefined) return diagnostics;
  const earlier = first.hint?.replace(/(; )?this is valid in Lua .*/, "");
  return [{ ...first, hint: [earlier, advice(own, other)].filter(Boolean).join("; ") }];
}

function standardGlobalsOf(version: string): ReadonlySet<string> {
  if (version === "5.0")
    return new Set([...standardGlobals, "__pow", "_LOADED", "_REQUIREDNAME", "LUA_PATH"]);
  return new Set([
    "arg",
    ...[basicFunctions, ...parts().map(([, part]) => part)].flatMap((part) => part.globals(version)),
  ]);
}

/** The linter reads the tree as it is written, with each `%name` as the variable that it copies. */
function warningsOf(source: SourceFile, dialect: Dialect): Diagnostic[] {
  const outcome = read(source.bytes, dialect);
  if (outcome instanceof Failure) return [];
  const copies = [...outcome.findings.copies.values()].flat();
  const sources = new Map<Variable, Expression>(
    copies.map(({ variable, source: copied }) => [variable, copied]),
  );
  forEachNode(outcome.chunk.main, (node) => {
    if (node.kind === "Local")
      Object.assign(node, sources.get(node.variable), { start: node.start, end: node.end });
  });
  return lint(outcome.chunk, source, dialect, standardGlobalsOf(dialect.name));
}

/** A front end of Lua that names the version which would accept a source, and warns of an early version's slips. */
export function withAdvice(language: Language): Language {
  return {
    ...language,
    parse(source, dialect, options) {
      const parsed = language.parse(source, dialect, options);
      if (parsed.chunk === undefined && !options.firstErrorOnly) {
        return { ...parsed, diagnostics: withVersionHint(source, dialect, parsed.diagnostics) };
      }
      const isEarly = (earlyVersions as readonly string[]).includes(dialect.name);
      return options.warns && isEarly
        ? { ...parsed, diagnostics: [...parsed.diagnostics, ...warningsOf(source, dialect)] }
        : parsed;
    },
  };
}
