import { dirname, isAbsolute, resolve } from "node:path";
import { askedBuiltins, isBuiltinModule, runtimeModules } from "../compiler/builtin-modules.js";
import { isScriptFile } from "../compiler/driver/languages.js";
import type { Awaits } from "../compiler/interface/awaits.js";
import { isComputed, type Require } from "../compiler/interface/requires.js";
import { isStandardModule } from "../compiler/languages/lua/libraries.js";
import { decodeBytes, encodeText } from "../compiler/source/encoding.js";
import type { Dialect } from "../runtime/core/model/dialects.js";
import type { Reflection } from "../runtime/debug/reflection/format.js";
import { dialectHint } from "../runtime/lib/dialects/hints.js";
import { asList, type LinkOptions } from "./options.js";
import { fixedFolder, isFile, isInProject } from "./paths.js";
import type { Problem } from "./problems.js";
import { linkRelative } from "./relative.js";
import type { Resolution, Resolver } from "./resolver.js";

/** What linking needs of a script, as plain JSON. */
export interface Needs {
  requires: Require[];
  /** Names that it puts in `package.preload` or `package.loaded`. */
  preloads: string[];
  returnsValue: boolean;
  awaits?: Awaits;
  /** Whether its text has the word. */
  namesAwait?: boolean;
  reflection?: Reflection;
  /** Whether it is likely to run other scripts in coroutines. */
  hasThreads?: boolean;
}

/** A required name, and the script, JavaScript file or package that it stands for. */
export interface Dependency {
  /** A byte string. */
  name: string;
  kind: "script" | "javascript" | "package";
  target: string;
  /** The call that asks for it, one that is sure to run if there is any. Absent for the script's own name. */
  required?: Require;
  /** Whether the program can do without it. */
  isOptional: boolean;
  /** Whether it is optional and cannot run, for want of a module. It is then built so that this is no error. */
  isTolerated?: boolean;
}

export interface Links {
  dependencies: Dependency[];
  /** The built-in modules that the script brings with it. */
  builtins: string[];
  /** Files whose creation would change the dependencies. */
  absent: string[];
  /** Other scripts whose text might. */
  consulted: string[];
  /** All the scripts that it leads to. They decide whether its facade awaits. */
  reached: string[];
  /** Folders in which any new script might. */
  includeFolders: string[];
  problems: Problem[];
}

export interface LinkContext {
  root: string;
  options: LinkOptions;
  dialect: Dialect;
  resolver: Resolver;
  /** The `preloads` of every script so far. */
  preloads: Set<string>;
}

/** A path is relative to the working folder, or else to that of the script that names it. */
function findFile(path: string, folders: string[]): Resolution {
  const candidates = [...new Set(folders.map((folder) => resolve(folder, path)))];
  const index = candidates.findIndex(isFile);
  return { file: candidates[index], tried: index < 0 ? candidates : candidates.slice(0, index) };
}

/** Resolves the `require` calls of one script. */
class Linking {
  readonly dependencies = new Map<string, Dependency>();
  readonly builtins: Set<string>;
  readonly absent = new Set<string>();
  readonly problems: Problem[] = [];
  private readonly modules: Map<string, string>;

  constructor(
    private readonly file: string,
    private readonly context: LinkContext,
  ) {
    this.modules = new Map(Object.entries(context.options.modules ?? {}));
    this.builtins = new Set(askedBuiltins(context.options.builtin));
  }

  constant(required: Require, name: string): void {
    const { root, dialect, resolver, preloads } = this.context;
    const text = decodeBytes(name);
    const specifier = this.modules.get(text);
    if (specifier !== undefined) return this.linkMapped(required, text, specifier);
    if (this.isSupplied(text)) return;
    const known = this.dependencies.get(name);
    if (known) return this.add(text, known.kind, known.target, required);
    const { file: target, tried } = required.isFile
      ? findFile(text, [root, dirname(this.file)])
      : resolver.resolve(text, this.file);
    for (const candidate of tried) this.absent.add(candidate);
    if (target) return this.add(text, "script", target, required);
    const problem = { required, code: "module-not-found", name: text, tried } as const;
    if (required.isFile) return void this.problems.push({ ...problem, severity: "warning" });
    if (required.guard === "pcall" || preloads.has(name) || runtimeModules.has(name)) return;
    const isBuiltin = isBuiltinModule(name);
    // A library may name a module only as a faster way, which must not grow the bundles of all its users.
    const isWanted =
      required.guard === "none" ||
      isInProject(resolver.home, this.file) ||
      this.builtins.has(name.split(".")[0]);
    if (isBuiltin && isWanted) return void this.builtins.add(name);
    const advice = isBuiltin
      ? `it is built in: name it with --builtin or the "builtin" option to bundle it`
      : dialectHint(`module '${text}' not found`, dialect);
    this.problems.push({ ...problem, severity: this.mayNotRun(required) ? "warning" : "error", advice });
  }

  /** Gives the calls that lead to no module, which may be reading a program's arguments instead. */
  relative(requires: Require[], isModule: boolean): Map<Require, string | undefined> {
    const unresolved = new Map<Require, string | undefined>();
    if (requires.length === 0) return unresolved;
    const formulas = requires.map(({ formula }) => formula!);
    const { found, likely, tried, importName } = linkRelative(
      this.file,
      formulas,
      this.context.resolver,
      isModule,
    );
    for (const candidate of tried) this.absent.add(candidate);
    if (importName !== undefined) this.add(importName, "script", this.file, undefined);
    requires.forEach((required, index) => {
      for (const [text, target] of found[index]) {
        if (this.modules.has(text)) this.constant(required, encodeText(text));
        else if (!this.isSupplied(text)) this.add(text, "script", target, required);
      }
      if (found[index].size === 0) unresolved.set(required, likely[index]);
    });
    return unresolved;
  }

  /** Any of the modules that the options name. */
  computed(requires: Require[]): void {
    const { resolver } = this.context;
    const required = requires.find((each) => !this.mayNotRun(each)) ?? requires[0];
    for (const [text, specifier] of this.modules) {
      const { kind, target } = this.mapped(specifier);
      this.add(text, kind, target, required);
    }
    for (const target of resolver.includedFiles()) {
      for (const text of resolver.namesOf(target, this.file)) this.add(text, "script", target, required);
    }
  }

  private linkMapped(required: Require, name: string, specifier: string): void {
    const { kind, target } = this.mapped(specifier);
    if (kind === "package" || isFile(target)) this.add(name, kind, target, required);
    else this.problems.push({ required, code: "module-not-found", severity: "error", name, tried: [target] });
  }

  private isSupplied(text: string): boolean {
    const { dialect, options } = this.context;
    return isStandardModule(text, dialect) || asList(options.external).includes(text);
  }

  /** Portable code asks for `bit` only under LuaJIT, and a library has functions that no one calls. */
  private mayNotRun({ guard }: Require): boolean {
    return guard === "function" ? !isInProject(this.context.resolver.home, this.file) : guard !== "none";
  }

  private mapped(specifier: string): Pick<Dependency, "kind" | "target"> {
    const isPath = specifier.startsWith(".") || isAbsolute(specifier);
    if (!isPath) return { kind: "package", target: specifier };
    return {
      kind: isScriptFile(specifier) ? "script" : "javascript",
      target: resolve(this.context.root, specifier),
    };
  }

  private add(text: string, kind: Dependency["kind"], target: string, required: Require | undefined): void {
    const name = encodeText(text);
    const isOptional = required !== undefined && this.mayNotRun(required);
    const known = this.dependencies.get(name);
    if (!known) this.dependencies.set(name, { name, kind, target, required, isOptional });
    else if (known.isOptional && !isOptional) Object.assign(known, { required, isOptional });
  }
}

export function link(file: string, { requires, preloads, returnsValue }: Needs, context: LinkContext): Links {
  for (const name of preloads) context.preloads.add(name);
  const linking = new Linking(file, context);
  const { problems } = linking;
  for (const required of requires) if (required.name !== undefined) linking.constant(required, required.name);
  const relative = requires.filter(({ formula }) => formula !== undefined);
  const unresolved = linking.relative(relative, returnsValue);
  const computed = requires.filter((required) => isComputed(required) || unresolved.has(required));
  const globs = computed.length > 0 ? asList(context.options.include) : [];
  if (computed.length > 0) linking.computed(computed);
  for (const required of globs.length === 0 ? computed : []) {
    const name = returnsValue && !isComputed(required) ? unresolved.get(required) : undefined;
    if (name === undefined) problems.push({ required, code: "computed-require", severity: "warning" });
    else if (required.guard !== "pcall") {
      const advice = `the name comes from "...": if that is not this module's own name, use --include or the "include" option`;
      problems.push({ required, code: "module-not-found", severity: "warning", name, advice });
    }
  }
  return {
    dependencies: [...linking.dependencies.values()],
    builtins: [...linking.builtins],
    absent: [...linking.absent],
    consulted: [],
    reached: [],
    includeFolders: globs.map((glob) => resolve(context.root, fixedFolder(glob))),
    problems,
  };
}
