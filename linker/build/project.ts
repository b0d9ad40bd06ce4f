import { resolve } from "node:path";
import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.js";
import type { ReportedScript } from "../../compiler/needs/report.js";
import { Linker, type Script, type Summary } from "../linker.js";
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
  /** Those, and the other files whose change or creation might change the program. */
  watched: string[];
  /** How many scripts were compiled, the others being unchanged. */
  compiled: number;
  notices: string[];
  report: ReportedScript[];
}

/** The entries, and all that they require. */
export class Project {
  readonly linker: Linker;
  readonly layout: Layout;
  private readonly entries: string[];
  private readonly notices: string[] = [];

  constructor(
    private readonly options: ProjectOptions,
    output: string,
  ) {
    const root = resolve(options.root ?? ".");
    const { files, base } = findEntries(options.entries, root, this.notices);
    this.layout = new Layout(base, output, (file) => this.linker.resolver.displayName(file));
    this.linker = new Linker(options, this.layout, contains(root, base) ? root : base);
    this.entries = files;
  }

  /** Gives each script to `process` once. One that the program cannot do without is never given as tolerated. */
  traverse(process: (script: Script) => Summary & { links: Links; isReused?: boolean }): Outcome {
    const { resolver, survey } = this.linker;
    const needed = new Set(this.entries);
    const tolerated = new Set<string>();
    const consulted = new Set<string>();
    const done = new Set<string>();
    const found: Diagnostic[][] = [];
    const absent = new Set<string>();
    const report: ReportedScript[] = [];
    let compiled = 0;
    survey.join([...this.entries, ...resolver.includedFiles()]);

    const visit = (file: string, isTolerated: boolean): void => {
      if (done.has(file)) return;
      this.options.onProgress?.(done.size, needed.size + tolerated.size, resolver.displayName(file));
      done.add(file);
      const { links, isReused, ...result } = process({ file, isTolerated });
      if (!isReused) compiled++;
      report.push({ name: resolver.displayName(file), size: result.size, contents: result.contents });
      found.push(result.diagnostics);
      for (const each of links.absent) absent.add(each);
      for (const each of links.consulted) consulted.add(each);
      for (const each of links.dependencies) {
        if (each.kind === "script") (each.isTolerated ? tolerated : needed).add(each.target);
      }
    };
    const visitAll = (): void => {
      for (const file of needed) visit(file, false);
      for (const file of tolerated) visit(file, !needed.has(file));
      if ([...needed].some((file) => !done.has(file))) visitAll();
    };
    visitAll();
    for (const file of resolver.includedFiles()) if (!consulted.has(file)) needed.add(file);
    visitAll();

    const diagnostics = found.flat();
    const hasErrors = diagnostics.some(({ severity }) => severity === "error");
    const watched = [...new Set([...done, ...consulted, ...absent])];
    return { diagnostics, hasErrors, scripts: [...done], watched, compiled, notices: this.notices, report };
  }
}
