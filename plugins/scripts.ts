import { declarationFile } from "../linker/declaration-files.js";
import { type CompiledScript, Linker, type Target } from "../linker/linker.js";
import { isFile } from "../linker/paths.js";
import { writeAtomically } from "../linker/writing.js";
import type { PluginOptions } from "./options.js";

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
