import { dirname, join, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { isScriptFile } from "../compiler/driver/languages.js";
import { readJson, scriptsAmong } from "./files.js";
import { ancestors, commonFolder, contains, isFile, isFolder, relativePath } from "./paths.js";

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

export interface Resolution {
  file: string | undefined;
  /** The files that would have been taken instead, had they existed. */
  tried: string[];
}

/**
 * Finds modules as Lua's `package.path` would. A bundler does not say from which entry a module was reached,
 * so the answer depends on the requiring file alone: after `path` come the root and each folder from there down
 * to that file's, and then `node_modules`.
 */
export class Resolver {
  private readonly path: Template[];

  constructor(
    private readonly root: string,
    path: readonly string[],
    private readonly include: readonly string[],
    /** The root, unless the entries lie outside it. */
    readonly home: string,
  ) {
    const parts = path.flatMap((text) => text.split(";")).filter((text) => text !== "");
    this.path = parts.flatMap((text) => parseTemplates(root, text));
  }

  resolve(name: string, from: string): Resolution {
    const tried: string[] = [];
    for (const candidate of this.candidates(name, from)) {
      const file = [candidate, candidate.replace(/\.lua$/, ".LUA")].find(isFile);
      if (file) return { file, tried };
      if (!tried.includes(candidate)) tried.push(candidate);
    }
    return { file: undefined, tried };
  }

  includedFiles(): string[] {
    if (this.include.length === 0) return [];
    return scriptsAmong(globSync(this.include, { cwd: this.root, absolute: true }));
  }

  /** The names under which `from` finds `file`, spelt with dots and with slashes. */
  namesOf(file: string, from: string): string[] {
    const names = this.templates(from).flatMap(({ folder, pattern }) => {
      const [prefix, suffix] = pattern.split("?");
      const path = relativePath(folder, file).replace(/\.LUA$/, ".lua");
      if (!contains(folder, file) || !path.startsWith(prefix) || !path.endsWith(suffix)) return [];
      const name = path.slice(prefix.length, path.length - suffix.length);
      return [name.replaceAll("/", "."), name];
    });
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
    return [...this.path, ...folders.flatMap(folderTemplates)];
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
