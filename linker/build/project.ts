import { resolve } from "node:path";
import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.js";
import { Linker, type Summary } from "../linker.js";
import type { Links } from "../links.js";
import type { LinkOptions } from "../options.js";
import { contains } from "../paths.js";
import { findEntries } from "./entries.js";
import { Layout } from "./layout.js";

export interface ProjectOptions extends LinkOptions {
  entries: readonly string[];
  /** Called before each script. `total` grows as modules are found. */
  onProgress?(done: number, total: number, name: string): void;
  /** Called once all is compiled, if there is no error. */
  beforeWriting?(): void;
}

export interface Outcome {
  diagnostics: Diagnostic[];
  /** If so, nothing was written. */
  hasErrors: boolean;
  /** Every script of the program. */
  scripts: string[];
  /** Files whose creation would change the program. */
  absent: string[];
  /** How many scripts were compiled, the others being unchanged. */
  compiled: number;
  notices: string[];
}

/** The entries, and all that they require. */
export class Project {
  readonly linker: Linker;
  readonly layout: Layout;
  private readonly scripts: Set<string>;
  private readonly notices: string[] = [];

  constructor(
    private readonly options: ProjectOptions,
    output: string,
  ) {
    const root = resolve(options.root ?? ".");
    const { files, base } = findEntries(options.entries, root, this.notices);
    this.layout = new Layout(base, output, (file) => this.linker.resolver.displayName(file));
    this.linker = new Linker(options, this.layout, contains(root, base) ? root : base);
    this.scripts = new Set([...files, ...this.linker.resolver.includedFiles()]);
  }

  /** Gives each script to `process` once. */
  traverse(process: (script: string) => Summary & { links: Links; isReused?: boolean }): Outcome {
    const { scripts, notices } = this;
    const diagnostics: Diagnostic[] = [];
    const absent = new Set<string>();
    let done = 0;
    let compiled = 0;
    for (const script of scripts) {
      this.options.onProgress?.(done++, scripts.size, this.linker.resolver.displayName(script));
      const result = process(script);
      if (!result.isReused) compiled++;
      for (const diagnostic of result.diagnostics) diagnostics.push(diagnostic);
      for (const file of result.links.absent) absent.add(file);
      for (const { kind, target } of result.links.dependencies) if (kind === "script") scripts.add(target);
    }
    const hasErrors = diagnostics.some(({ severity }) => severity === "error");
    return { diagnostics, hasErrors, scripts: [...scripts], absent: [...absent], compiled, notices };
  }
}
