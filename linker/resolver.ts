import { dirname, join, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { isScriptFile } from "../compiler/driver/languages.js";
import { readJson } from "./files.js";
import { scriptsAmong } from "./folders.js";
import { asList, type LinkOptions } from "./options.js";
import { ancestors, commonFolder, contains, isFile, isFolder, isInProject, relativePath } from "./paths.js";

/** `prefix?suffix` inside a folder, kept apart because the folder's own name may hold a `?`. */
interface Template {
  folder: string;
  pattern: string;
}

function folderTemplates(folder: string): Template[] {
  return ["?.lua", "?/init.lua"].map((pattern) => ({ folder, pattern }));
}

function parseTemplates(root: string, text: string): Template[] {
  const mark = text.indexOf("?");
  if (mark < 0) return folderTemplates(resolve(root, text));
  const split = Math.max(text.lastIndexOf("/", mark), text.lastIndexOf("\\", mark)) + 1;
  return [{ folder: resolve(root, text.slice(0, split)), pattern: text.slice(split) }];
}

function fill({ folder, pattern }: Template, name: string): string {
  return join(folder, pattern.split("?").join(name.replaceAll(".", "/")));
}

interface Package {
  name: string;
  folder: string;
  main?: unknown;
}

export interface Resolution {
  file: string | undefined;
  /** The files that would have been taken instead, had they existed. */
  tried: string[];
}

/** A name that a script may be required by, and the folder that this name starts from. */
export interface OwnName {
  name: string;
  folder: string;
  /** How other names lead to files from there. */
  patterns: string[];
  /** Whether the name is a package's, or is from the option `modules`. What is below it then lies in `folder`. */
  isAlias?: boolean;
}

function firstFile(candidates: Iterable<string>): Resolution {
  const tried: string[] = [];
  for (const candidate of candidates) {
    const file = [candidate, candidate.replace(/\.lua$/, ".LUA")].find(isFile);
    if (file) return { file, tried };
    if (!tried.includes(candidate)) tried.push(candidate);
  }
  return { file: undefined, tried };
}

/** The names for which a template gives `file`, spelt with dots and with slashes. */
function namesUnder({ folder, pattern }: Template, file: string): string[] {
  const [prefix, suffix] = pattern.split("?");
  const path = relativePath(folder, file).replace(/\.LUA$/, ".lua");
  if (!contains(folder, file) || !path.startsWith(prefix) || !path.endsWith(suffix)) return [];
  const name = path.slice(prefix.length, path.length - suffix.length);
  return name === "" ? [] : [...new Set([name.replaceAll("/", "."), name])];
}

/**
 * Finds modules as Lua's `package.path` would. A bundler does not say from which entry a module was reached,
 * so the answer depends on the requiring file alone: after `path` come the root and each folder from there down
 * to that file's, and then `node_modules`. A script of another package looks in that package before all those.
 */
export class Resolver {
  private readonly path: Template[];
  private readonly include: readonly string[];
  private readonly modules: Readonly<Record<string, string>>;
  private readonly packages = new Map<string, Package | undefined>();

  constructor(
    private readonly root: string,
    { path, include, modules }: LinkOptions,
    /** The root, unless the entries lie outside it. */
    readonly home: string,
  ) {
    this.include = asList(include);
    this.modules = modules ?? {};
    const parts = asList(path)
      .flatMap((text) => text.split(";"))
      .filter((text) => text !== "");
    this.path = parts.flatMap((text) => parseTemplates(root, text));
  }

  resolve(name: string, from: string): Resolution {
    return firstFile(this.candidates(name, from));
  }

  /** For a name that a script has made from its own. */
  resolveBeside(name: string, own: OwnName): Resolution {
    const rest = own.isAlias && name.startsWith(`${own.name}.`) ? name.slice(own.name.length + 1) : name;
    return firstFile(own.patterns.map((pattern) => fill({ folder: own.folder, pattern }, rest)));
  }

  /** The names that any script may find `file` under. */
  ownNames(file: string): OwnName[] {
    const templates = this.templates(file);
    const byPath = templates.flatMap((template) => {
      const { folder } = template;
      const patterns = templates.filter((other) => other.folder === folder).map(({ pattern }) => pattern);
      return namesUnder(template, file).map((name) => ({ name, folder, patterns }));
    });
    const owner = this.packageOf(file);
    const isMain = typeof owner?.main === "string" && join(owner.folder, owner.main) === file;
    const mapped = Object.entries(this.modules).filter(([, path]) => resolve(this.root, path) === file);
    const aliases = [...mapped.map(([name]) => name), ...(isMain ? [owner.name] : [])];
    const patterns = folderTemplates("").map(({ pattern }) => pattern);
    return [...byPath, ...aliases.map((name) => ({ name, folder: dirname(file), patterns, isAlias: true }))];
  }

  includedFiles(): string[] {
    if (this.include.length === 0) return [];
    return scriptsAmong(globSync(this.include, { cwd: this.root, absolute: true }));
  }

  /** The names under which `from` finds `file`, spelt with dots and with slashes. */
  namesOf(file: string, from: string): string[] {
    const names = this.templates(from).flatMap((template) => namesUnder(template, file));
    return [...new Set(names)].filter((name) => this.resolve(name, from).file === file);
  }

  /** The file's name in error messages. It never shows where the project lies on this machine. */
  displayName(file: string): string {
    const folders = [this.home, this.root, ...this.path.map(({ folder }) => folder)];
    const name = relativePath(folders.find((folder) => contains(folder, file)) ?? this.home, file);
    return name.replace(/^.*\/node_modules\//, "node_modules/");
  }

  private templates(from: string): Template[] {
    const above = ancestors(dirname(from));
    const top = commonFolder([this.home, dirname(from)]);
    // A library that `path` leads to is named from there, so its own folders mean nothing.
    const isOnPath = !contains(this.home, from) && this.path.some(({ folder }) => contains(folder, from));
    const below = isOnPath ? [] : above.slice(0, above.indexOf(top)).toReversed();
    const folders = [...new Set([this.root, this.home, ...below]), ...this.packageFolders(from)];
    const owner = this.packageOf(from)?.folder;
    const isOwn = owner && !this.path.some(({ folder }) => isInProject(folder, from));
    const own = isOwn ? above.slice(0, above.indexOf(owner) + 1).toReversed() : [];
    const others = folders.filter((folder) => !own.includes(folder));
    return [...own.flatMap(folderTemplates), ...this.path, ...others.flatMap(folderTemplates)];
  }

  /** The installed or linked package that holds a script, unless that is the project itself. */
  private packageOf(file: string): Package | undefined {
    const start = dirname(file);
    if (!this.packages.has(start)) {
      const foreign = isInProject(this.home, file)
        ? []
        : ancestors(start).filter((folder) => !contains(folder, this.home));
      const found = foreign
        .map((folder) => ({ ...readJson(join(folder, "package.json")), folder }) as Package)
        .find(({ name }) => typeof name === "string");
      this.packages.set(start, found);
    }
    return this.packages.get(start);
  }

  private packageFolders(from: string): string[] {
    const folders = new Set([...ancestors(dirname(from)), ...ancestors(this.root)]);
    return [...folders].map((folder) => join(folder, "node_modules")).filter(isFolder);
  }

  private *candidates(name: string, from: string): Generator<string> {
    for (const template of this.templates(from)) {
      const file = fill(template, name);
      // `lib/json.lua` that tries `require "json"` means another module than itself.
      if (file !== from || template.folder === this.root) yield file;
    }
    for (const folder of this.packageFolders(from)) {
      const { main } = readJson(join(folder, name, "package.json"));
      if (typeof main === "string" && isScriptFile(main)) yield join(folder, name, main);
    }
  }
}
