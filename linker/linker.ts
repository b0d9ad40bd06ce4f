import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { createDeclarations } from "../compiler/declarations/declarations.js";
import type { Diagnostic } from "../compiler/diagnostics/diagnostic.js";
import { compilerNotice } from "../compiler/driver/compiler-notice.js";
import { languageOf } from "../compiler/driver/languages.js";
import { chunkCode, type Link } from "../compiler/emit/chunk-module.js";
import { printChunkModule, printFacade } from "../compiler/emit/modules.js";
import type { Printed } from "../compiler/emit/print.js";
import { findPreloads, type Require } from "../compiler/interface/requires.js";
import { parseUnit } from "../compiler/interface/unit.js";
import { type Settings, settingsOf } from "../compiler/options.js";
import { readSource } from "../compiler/source/source-file.js";
import { BuildError, causeOf, digest } from "./files.js";
import { type Dependency, describeProblems, link, type LinkContext, type Links } from "./links.js";
import { asList, type LinkOptions } from "./options.js";
import { Resolver } from "./resolver.js";

/** How the modules made from one script name other files. The command and each bundler differ in that. */
export interface Target {
  /** What the chunk of `from`, or its facade, imports to get the chunk of `to`. */
  chunkSpecifier(from: string, to: string): string;
  fileSpecifier(from: string, javaScriptFile: string): string;
  isHot: boolean;
}

export interface Modules {
  chunk: Printed;
  facade: Printed;
  declarations: string;
}

/** What is needed to tell, without parsing it, whether a script would compile as it did before. */
export interface Summary {
  fingerprint: string;
  requires: Require[];
  preloads: string[];
  diagnostics: Diagnostic[];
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
  private readonly settings: Settings;
  private readonly context: LinkContext;

  constructor(
    options: LinkOptions,
    private readonly target: Target,
    namingFolder?: string,
  ) {
    const root = (this.root = resolve(options.root ?? "."));
    const resolver = (this.resolver = new Resolver(
      root,
      asList(options.path),
      asList(options.include),
      namingFolder ?? root,
    ));
    this.settings = settingsOf({ ...options, reloadable: options.reloadable ?? target.isHot });
    this.context = { root, options, dialect: this.settings.dialect, resolver, preloads: new Set() };
  }

  /** The script's links, if compiling it again would give what it gave for `summary`. */
  check(file: string, summary: Summary): Links | undefined {
    const links = this.link(file, summary);
    return this.fingerprint(file, this.read(file), links) === summary.fingerprint ? links : undefined;
  }

  compile(file: string): CompiledScript {
    const bytes = this.read(file);
    const source = readSource(bytes, this.resolver.displayName(file));
    const { unit, diagnostics } = parseUnit(source, languageOf(file), this.settings);
    const names = { requires: unit?.requires ?? [], preloads: unit ? findPreloads(unit.bindings) : [] };
    const links = this.link(file, names);
    diagnostics.push(...describeProblems(links, source, this.root));
    const fingerprint = this.fingerprint(file, bytes, links);
    const result = { ...names, fingerprint, diagnostics, links, modules: undefined };
    if (!unit || diagnostics.some(({ severity }) => severity === "error")) return result;

    const { isHot } = this.target;
    const declarations = createDeclarations(unit);
    const facade = printFacade(unit, this.target.chunkSpecifier(file, file), isHot);
    const code = chunkCode(
      unit,
      links.dependencies.map((dependency) => this.imported(file, dependency)),
      links.builtins,
    );
    if (code.bundlesCompiler) diagnostics.push(compilerNotice(unit));
    const chunk = printChunkModule(unit, code, isHot ? fingerprint : undefined);
    return { ...result, modules: { chunk, facade, declarations } };
  }

  private link(file: string, { requires, preloads }: Pick<Summary, "requires" | "preloads">): Links {
    for (const name of preloads) this.context.preloads.add(name);
    return link(file, requires, this.context);
  }

  private imported(file: string, { name, kind, target }: Dependency): Link {
    if (kind === "script")
      return { name, specifier: this.target.chunkSpecifier(file, target), isJavaScript: false };
    return {
      name,
      specifier: kind === "package" ? target : this.target.fileSpecifier(file, target),
      isJavaScript: true,
    };
  }

  private fingerprint(file: string, bytes: Uint8Array, { dependencies, builtins, problems }: Links): string {
    const imports = dependencies.map((dependency) => this.imported(file, dependency));
    const codes = problems.map(({ code, severity }) => [code, severity]);
    return digest(
      bytes,
      JSON.stringify([this.resolver.displayName(file), this.settings, imports, builtins, codes]),
    );
  }

  private read(file: string): Uint8Array {
    try {
      return readFileSync(file);
    } catch (error) {
      throw new BuildError(`cannot read ${this.resolver.displayName(file)}: ${causeOf(error)}`);
    }
  }
}
