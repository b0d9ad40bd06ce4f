import type { Diagnostic } from "../compiler/diagnostics/diagnostic.js";
import { formatDiagnostic } from "../compiler/diagnostics/format.js";
import { isScriptFile } from "../compiler/languages.js";
import { declarationFile } from "../linker/declaration-files.js";
import { writeAtomically } from "../linker/files.js";
import { type CompiledScript, Linker, type Target } from "../linker/linker.js";
import { isFile } from "../linker/paths.js";
import type { PluginOptions } from "./options.js";

/** What an import of a script asks for. */
export interface Request {
  file: string;
  part: "facade" | "chunk";
}

/** Queries with which bundlers import any file as something other than code. */
const assetQueries = ["raw", "url", "inline", "no-inline"];

export function requestFor(file: string, query: string): Request | undefined {
  const parameters = new URLSearchParams(query);
  if (!isScriptFile(file) || assetQueries.some((name) => parameters.has(name))) return undefined;
  return { file, part: parameters.has("chunk") ? "chunk" : "facade" };
}

/** For a bundler's id or specifier: a path, perhaps with a query. */
export function parseId(id: string): Request | undefined {
  if (id.startsWith("\0")) return undefined;
  const mark = isScriptFile(id) && !/[?&]\w+=[^/]*$/.test(id) ? -1 : id.lastIndexOf("?");
  return mark < 0 ? requestFor(id, "") : requestFor(id.slice(0, mark), id.slice(mark));
}

export function errorsOf(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === "error");
}

export function formatAll(diagnostics: Diagnostic[]): string {
  return diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join("\n\n");
}

/** An error that shows the faults in a script, and nothing of the compiler's own stack. */
export function scriptError(diagnostics: Diagnostic[]): SyntaxError {
  const error = new SyntaxError(formatAll(diagnostics));
  error.stack = error.message;
  return error;
}

/** Compiles scripts on demand. A script's facade and its chunk are asked for apart, and made together. */
export class Scripts {
  private readonly linker: Linker;
  private readonly cache = new Map<string, CompiledScript>();

  constructor(
    private readonly options: PluginOptions,
    target: Target,
  ) {
    this.linker = new Linker(options, target);
  }

  get(file: string): CompiledScript {
    const cached = this.cache.get(file);
    if (cached && this.linker.check(file, cached)) return cached;
    const script = this.linker.compile(file);
    this.cache.set(file, script);
    if (this.options.declarations && script.modules) {
      const declarations = declarationFile(file, script.modules.declarations, this.linker.root);
      if (declarations) writeAtomically(new Map([declarations]));
    }
    return script;
  }

  /** The scripts that no longer compile as they did, such as after a module of theirs came or went. */
  outdated(): string[] {
    return [...this.cache]
      .filter(([file, script]) => isFile(file) && !this.linker.check(file, script))
      .map(([file]) => file);
  }
}
