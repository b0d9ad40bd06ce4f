import { resolve } from "node:path";
import { describeModule } from "../compiler/declarations/declarations.js";
import type { Diagnostic } from "../compiler/diagnostics/diagnostic.js";
import { chunkCode, type Link } from "../compiler/emit/chunk-module.js";
import { printChunkModule, printFacade } from "../compiler/emit/modules.js";
import type { Printed } from "../compiler/emit/print.js";
import type { Content } from "../compiler/needs/contents.js";
import { type Settings, settingsOf } from "../compiler/options.js";
import { digest } from "./files.js";
import type { Dependency, LinkContext, Links } from "./links.js";
import type { LinkOptions } from "./options.js";
import { describeProblems } from "./problems.js";
import { type KnownNeeds, Reader } from "./reader.js";
import { Resolver } from "./resolver.js";
import { type Findings, Survey } from "./survey.js";

/** A script, as one that another requires or as an entry. */
export interface Script {
  file: string;
  /** See `Dependency`. */
  isTolerated?: boolean;
}

/** How the modules made from one script name other files. The command and each bundler differ in that. */
export interface Target {
  /** What the chunk of `from`, or its facade, imports to get the chunk of `to`. */
  chunkSpecifier(from: string, to: Script): string;
  fileSpecifier(from: string, javaScriptFile: string): string;
  isHot: boolean;
  /** Whether a module starts at its entry point, in a language whose files only define functions. */
  startsPrograms?: boolean;
}

export interface Modules {
  chunk: Printed;
  facade: Printed;
  declarations: string;
}

/** What is needed to tell, without parsing it, whether a script would compile as it did before. */
export interface Summary extends KnownNeeds {
  fingerprint: string;
  diagnostics: Diagnostic[];
  contents: Content[];
  /** The length of its compiled code. */
  size: number;
}

export interface CompiledScript extends Summary {
  /** Absent if there is an error. */
  modules: Modules | undefined;
  links: Links;
}

/** Compiles scripts one at a time, with their `require` calls resolved. */
export class Linker {
  readonly root: string;
  readonly resolver: Resolver;
  readonly reader: Reader;
  readonly survey: Survey;
  private readonly settings: Settings;
  private readonly context: LinkContext;

  constructor(
    options: LinkOptions,
    private readonly target: Target,
    namingFolder?: string,
  ) {
    const root = (this.root = resolve(options.root ?? "."));
    const resolver = (this.resolver = new Resolver(root, options, namingFolder ?? root));
    this.settings = settingsOf({
      ...options,
      optimize: options.optimize ?? (target.isHot ? "readable" : undefined),
      reloadable: options.reloadable ?? target.isHot,
    });
    this.context = { root, options, dialect: this.settings.dialect, resolver, preloads: new Set() };
    this.reader = new Reader(this.context, this.settings);
    this.survey = new Survey(this.context, (file) => this.reader.read(file));
  }

  /** The script's links, if compiling it again would give what it gave for `summary`. */
  check(script: Script, { sourceDigest, needs, fingerprint }: Summary): Links | undefined {
    if (this.reader.digest(script.file) !== sourceDigest) return undefined;
    const findings = this.survey.examine(script.file, needs, script.isTolerated === true);
    return this.fingerprint(script.file, sourceDigest, findings) === fingerprint ? findings.links : undefined;
  }

  compile(script: Script): CompiledScript {
    const { file } = script;
    const { source, unit, diagnostics, sourceDigest, needs } = this.reader.parse(file);
    const findings = this.survey.examine(file, needs, script.isTolerated === true);
    const { links, awaits, reflection } = findings;
    diagnostics.push(...describeProblems(links.problems, source, this.root));
    const fingerprint = this.fingerprint(file, sourceDigest, findings);
    const result = {
      sourceDigest,
      needs,
      fingerprint,
      diagnostics,
      links,
      contents: [],
      size: 0,
      modules: undefined,
    };
    if (!unit || diagnostics.some(({ severity }) => severity === "error")) return result;

    unit.awaits = awaits;
    if (findings.hasThreads && unit.coroutines === "auto") unit.coroutines = "fast";
    if (reflection !== 0) unit.reflection = (unit.reflection ?? 0) | reflection;
    const { isHot, startsPrograms } = this.target;
    const { declarations, shapes } = describeModule(unit);
    unit.shapes = shapes;
    const facade = printFacade(unit, this.target.chunkSpecifier(file, script), isHot, startsPrograms);
    const code = chunkCode(
      unit,
      links.dependencies.map((dependency) => this.imported(file, dependency)),
      links.builtins,
    );
    diagnostics.push(...code.notices);
    const chunk = printChunkModule(unit, code, isHot ? fingerprint : undefined);
    return {
      ...result,
      contents: code.contents,
      size: chunk.code.length,
      modules: { chunk, facade, declarations },
    };
  }

  private imported(file: string, { name, kind, target, isTolerated }: Dependency): Link {
    if (kind === "script") {
      const specifier = this.target.chunkSpecifier(file, { file: target, isTolerated });
      return { name, specifier, isJavaScript: false };
    }
    return {
      name,
      specifier: kind === "package" ? target : this.target.fileSpecifier(file, target),
      isJavaScript: true,
    };
  }

  private fingerprint(file: string, sourceDigest: string, findings: Findings): string {
    const { links, awaits, reflection, hasThreads } = findings;
    const { dependencies, builtins, problems } = links;
    const imports = dependencies.map((dependency) => this.imported(file, dependency));
    const codes = problems.map(({ code, severity, advice }) => [code, severity, advice]);
    const name = this.resolver.displayName(file);
    return digest(
      sourceDigest,
      JSON.stringify([name, this.settings, imports, builtins, codes, awaits, reflection, hasThreads]),
    );
  }
}
