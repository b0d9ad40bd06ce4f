import { dirname, isAbsolute, resolve } from "node:path";
import { askedBuiltins, isBuiltinModule } from "../compiler/builtin-modules.js";
import { createDiagnostic, type Diagnostic } from "../compiler/diagnostics/diagnostic.js";
import { isScriptFile } from "../compiler/driver/languages.js";
import type { Require } from "../compiler/interface/requires.js";
import { isStandardModule } from "../compiler/languages/lua/libraries.js";
import { decodeBytes, encodeText } from "../compiler/source/encoding.js";
import type { SourceFile } from "../compiler/source/source-file.js";
import type { Dialect } from "../runtime/core/model/dialects.js";
import { dialectHint } from "../runtime/lib/dialects/hints.js";
import { asList, type LinkOptions } from "./options.js";
import { contains, fixedFolder, isFile, isInProject, relativePath } from "./paths.js";
import type { Resolution, Resolver } from "./resolver.js";

/** A required name, and the script, JavaScript file or package that it stands for. */
export interface Dependency {
  /** A byte string. */
  name: string;
  kind: "script" | "javascript" | "package";
  target: string;
}

export interface Links {
  dependencies: Dependency[];
  /** The built-in modules that the script brings with it. */
  builtins: string[];
  /** Files whose creation would change the dependencies. */
  absent: string[];
  /** Folders in which any new script might. */
  includeFolders: string[];
  problems: Problem[];
}

interface Problem {
  required: Require;
  code: "module-not-found" | "computed-require";
  severity: "error" | "warning";
  tried: string[];
  advice?: string;
}

/** Modules that the runtime itself supplies, besides the standard library. */
const runtimeModules = ["js", "scheduler"];

export interface LinkContext {
  root: string;
  options: LinkOptions;
  dialect: Dialect;
  resolver: Resolver;
  /** Names that some script puts in `package.preload` or `package.loaded`. */
  preloads: Set<string>;
}

function mapped(name: string, specifier: string, root: string): Dependency {
  const isPath = specifier.startsWith(".") || isAbsolute(specifier);
  if (!isPath) return { name, kind: "package", target: specifier };
  return { name, kind: isScriptFile(specifier) ? "script" : "javascript", target: resolve(root, specifier) };
}

/** A path is relative to the working folder, or else to that of the script that names it. */
function findFile(path: string, folders: string[]): Resolution {
  const candidates = [...new Set(folders.map((folder) => resolve(folder, path)))];
  const index = candidates.findIndex(isFile);
  return { file: candidates[index], tried: index < 0 ? candidates : candidates.slice(0, index) };
}

export function link(file: string, requires: Require[], context: LinkContext): Links {
  const { root, options, dialect, resolver, preloads } = context;
  const modules = new Map(Object.entries(options.modules ?? {}));
  const dependencies = new Map<string, Dependency>();
  const absent = new Set<string>();
  const problems: Links["problems"] = [];
  const builtins = new Set(askedBuiltins(options.builtin));

  for (const required of requires) {
    const { name, guard } = required;
    if (name === undefined || dependencies.has(name)) continue;
    const text = decodeBytes(name);
    const specifier = modules.get(text);
    if (specifier !== undefined) {
      const dependency = mapped(name, specifier, root);
      if (dependency.kind === "package" || isFile(dependency.target)) dependencies.set(name, dependency);
      else
        problems.push({ required, code: "module-not-found", severity: "error", tried: [dependency.target] });
      continue;
    }
    if (isStandardModule(name, dialect) || asList(options.external).includes(text)) continue;
    const { file: target, tried } = required.isFile
      ? findFile(text, [root, dirname(file)])
      : resolver.resolve(text, file);
    for (const candidate of tried) absent.add(candidate);
    if (target) dependencies.set(name, { name, kind: "script", target });
    else if (required.isFile)
      problems.push({ required, code: "module-not-found", severity: "warning", tried });
    else if (guard !== "pcall" && !preloads.has(name) && !runtimeModules.includes(name)) {
      const isBuiltin = isBuiltinModule(name);
      // A library may name a module only as a faster way, which must not grow the bundles of all its users.
      const isWanted =
        guard === "none" || isInProject(resolver.home, file) || builtins.has(name.split(".")[0]);
      if (isBuiltin && isWanted) {
        builtins.add(name);
        continue;
      }
      // Portable code asks for `bit` only under LuaJIT, and a library has functions that no one calls.
      const mayNotRun = guard === "condition" || (guard === "function" && !isInProject(resolver.home, file));
      const advice = isBuiltin
        ? `it is built in: name it with --builtin or the "builtin" option to bundle it`
        : dialectHint(`module '${text}' not found`, dialect);
      problems.push({
        required,
        code: "module-not-found",
        severity: mayNotRun ? "warning" : "error",
        tried,
        advice,
      });
    }
  }

  const computed = requires.filter((required) => required.name === undefined && !required.isFile);
  if (computed.length > 0) {
    const add = (dependency: Dependency): void => {
      if (!dependencies.has(dependency.name)) dependencies.set(dependency.name, dependency);
    };
    for (const [text, specifier] of modules) add(mapped(encodeText(text), specifier, root));
    for (const target of resolver.includedFiles()) {
      for (const text of resolver.namesOf(target, file))
        add({ name: encodeText(text), kind: "script", target });
    }
    if (asList(options.include).length === 0) {
      for (const required of computed)
        problems.push({ required, code: "computed-require", severity: "warning", tried: [] });
    }
  }
  const globs = computed.length > 0 ? asList(options.include) : [];
  const includeFolders = globs.map((glob) => resolve(root, fixedFolder(glob)));
  return {
    dependencies: [...dependencies.values()],
    builtins: [...builtins],
    absent: [...absent],
    includeFolders,
    problems,
  };
}

export function describeProblems({ problems }: Links, source: SourceFile, root: string): Diagnostic[] {
  return problems.map(({ required, code, severity, tried, advice }) => {
    if (code === "computed-require") {
      return createDiagnostic(source, required, {
        severity,
        code,
        message: "this module name is computed, so the module cannot be bundled",
        hint: `name the files that it may stand for with --include or the "include" option, as in "levels/*.lua"`,
      });
    }
    const places = tried.map((place) => (contains(root, place) ? relativePath(root, place) : place));
    return createDiagnostic(source, required, {
      severity,
      code,
      message: `${required.isFile ? "file" : "module"} '${decodeBytes(required.name as string)}' not found${severity === "error" ? "" : ", so this call fails if it runs"}`,
      label: required.isFile
        ? `list it as "external" if the host supplies it`
        : `add its folder to "path", or list it as "external" if the host supplies it`,
      hint: advice ?? `tried ${places.join(", ")}`,
    });
  });
}
