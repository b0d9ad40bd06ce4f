import { declarationFiles } from "../linker/declaration-files.js";
import { type CompiledScript, Linker, type Script, type Target } from "../linker/linker.js";
import { isFile, relativeSpecifier } from "../linker/paths.js";
import { ScriptNames } from "../linker/script-names.js";
import { writeAtomically } from "../linker/writing.js";
import type { PluginOptions } from "./options.js";
import { chunkQuery, type Request } from "./requests.js";

/** For tools that take a relative path with a query. */
export function relativeTarget(isHot: boolean): Target {
  return {
    isHot,
    fileSpecifier: relativeSpecifier,
    chunkSpecifier: (from, to) => relativeSpecifier(from, to.file) + chunkQuery(to),
  };
}

/** Compiles scripts on demand. A script's facade and its chunk are asked for apart, and made together. */
export class Scripts {
  readonly names: ScriptNames;
  private readonly linker: Linker;
  private readonly cache = new Map<string, { script: Script; compiled: CompiledScript }>();

  constructor(
    private readonly options: PluginOptions,
    target: Target,
  ) {
    this.names = new ScriptNames(options);
    this.linker = new Linker(options, target);
  }

  get(request: Request): CompiledScript {
    const compiled = this.compiled(request);
    // Were each chunk to depend on all that it leads to, a bundler would redo most of them after every edit.
    return request.part === "facade" ? compiled : { ...compiled, links: { ...compiled.links, reached: [] } };
  }

  private compiled(script: Script): CompiledScript {
    const key = script.file + chunkQuery(script);
    const cached = this.cache.get(key)?.compiled;
    const links = cached && this.linker.check(script, cached);
    if (links) return { ...cached, links };
    const compiled = this.linker.compile(script);
    this.cache.set(key, { script, compiled });
    if (this.options.declarations && compiled.modules) {
      writeAtomically(declarationFiles(script.file, compiled.modules.declarations, this.linker.root));
    }
    return compiled;
  }

  /** For when any file may have changed. */
  refresh(): void {
    this.linker.survey.forget();
  }

  /** The scripts that no longer compile as they did, such as after a module of theirs came or went. */
  outdated(): string[] {
    this.refresh();
    return [...this.cache.values()]
      .filter(({ script, compiled }) => isFile(script.file) && !this.linker.check(script, compiled))
      .map(({ script }) => script.file);
  }
}
