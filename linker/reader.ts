import { readFileSync } from "node:fs";
import { reflectionNamed } from "../compiler/debug/naming.js";
import { blankComments } from "../compiler/debug/text/comments.js";
import { type Diagnostic, errorsOf } from "../compiler/diagnostics/diagnostic.js";
import { findAwaits } from "../compiler/interface/awaits.js";
import { findPreloads } from "../compiler/interface/requires.js";
import { parseUnit, type Unit } from "../compiler/interface/unit.js";
import type { Settings } from "../compiler/options.js";
import { readSource, type SourceFile } from "../compiler/source/source-file.js";
import { luaDialects } from "../runtime/core/model/dialects.js";
import { BuildError, causeOf, digest } from "./files.js";
import type { LinkContext, Needs } from "./links.js";
import { isInProject } from "./paths.js";
import { ScriptNames } from "./script-names.js";
import type { Reading } from "./survey.js";

/** A script's needs, and the text that they were read from. */
export interface KnownNeeds {
  sourceDigest: string;
  needs: Needs;
}

export interface Parsed extends KnownNeeds {
  source: SourceFile;
  unit: Unit | undefined;
  diagnostics: Diagnostic[];
}

const noNeeds: Needs = { requires: [], preloads: [], returnsValue: false };

/** In bytes of source. A tree takes some fifty times as much. */
const mostHeld = 4_000_000;

const THREADS =
  /\b(coroutine|scheduler)\s*[.[]|=\s*(coroutine|scheduler)\b|require\W+(coroutine|scheduler)\b/;

function needsOf({ requires, bindings, language, chunk, source }: Unit): Needs {
  const returnsValue = bindings.result.definitions.some(({ value }) => value);
  const needs = { requires, preloads: findPreloads(bindings), returnsValue };
  if (language.name !== "lua") return { ...needs, hasThreads: true };
  const { bytes } = source;
  return {
    ...needs,
    awaits: findAwaits(chunk),
    namesAwait: bytes.includes("await"),
    reflection: reflectionNamed(bytes),
    hasThreads: THREADS.test(bytes) && THREADS.test(blankComments(bytes)),
  };
}

/** Reads and parses scripts. What it parses to look ahead, it holds for when that script is compiled. */
export class Reader {
  private readonly known = new Map<string, KnownNeeds>();
  private readonly held = new Map<string, Parsed>();
  private heldBytes = 0;
  private readonly names: ScriptNames;

  constructor(
    private readonly context: LinkContext,
    private readonly settings: Settings,
  ) {
    this.names = new ScriptNames(context.options);
  }

  remember(file: string, { sourceDigest, needs }: KnownNeeds): void {
    this.known.set(file, { sourceDigest, needs });
  }

  /** Of all that decides how the file parses. */
  digest(file: string, bytes: Uint8Array = this.bytes(file)): string {
    const { name, blockComments } = this.settings.dialect;
    return digest(bytes, this.names.languageOf(file).name, name, String(blockComments));
  }

  parse(file: string): Parsed {
    const bytes = this.bytes(file);
    const sourceDigest = this.digest(file, bytes);
    const held = this.held.get(file);
    this.held.delete(file);
    this.heldBytes -= held?.source.bytes.length ?? 0;
    if (held?.sourceDigest === sourceDigest) return held;
    const source = readSource(bytes, this.context.resolver.displayName(file));
    const { unit, diagnostics } = parseUnit(source, this.names.languageOf(file), this.settings);
    const known = { sourceDigest, needs: unit ? needsOf(unit) : noNeeds };
    if (unit) this.remember(file, known);
    return { ...known, source, unit, diagnostics };
  }

  read(file: string): Reading {
    const known = this.known.get(file);
    const bytes = this.bytes(file);
    if (known?.sourceDigest === this.digest(file, bytes)) return known;
    const isData = bytes.length > mostHeld && !["require", "await"].some((word) => bytes.includes(word));
    if (isData) return { needs: noNeeds };
    const parsed = this.parse(file);
    const { needs, source, unit, diagnostics } = parsed;
    if (this.heldBytes + source.bytes.length <= mostHeld) {
      this.held.set(file, parsed);
      this.heldBytes += source.bytes.length;
    }
    if (unit || !this.mayBeForAnotherLua(file, source)) return { needs };
    const [{ line, column, message }] = errorsOf(diagnostics);
    return { needs, foreignSyntax: `${source.name}:${line}:${column}: ${message}` };
  }

  /** A mistake in the project's own script stays an error. A library's may be LuaJIT's syntax, which no dialect has. */
  private mayBeForAnotherLua(file: string, source: SourceFile): boolean {
    const language = this.names.languageOf(file);
    if (language.name !== "lua") return false;
    if (!isInProject(this.context.resolver.home, file)) return true;
    return luaDialects.some((dialect) => language.parse(source, dialect, { firstErrorOnly: true }).chunk);
  }

  private bytes(file: string): Buffer {
    try {
      return readFileSync(file);
    } catch (error) {
      throw new BuildError(`cannot read ${this.context.resolver.displayName(file)}: ${causeOf(error)}`);
    }
  }
}
