import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import { isScriptFile, languages } from "../../compiler/driver/languages.js";
import { BuildError, scriptsAmong } from "../files.js";
import { commonFolder, fixedFolder, isFile, isFolder } from "../paths.js";

export interface Entries {
  files: string[];
  /** The folder whose layout the output folder repeats. */
  base: string;
}

function scriptsMatching(pattern: string, cwd: string): string[] {
  const ignore = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
  return scriptsAmong(globSync(pattern, { cwd, ignore, absolute: true, expandDirectories: false }));
}

/** The folder and those below it. No glob will do: none matches a name with a line end in it. */
function foldersUnder(folder: string): string[] {
  const below = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && !isHidden(entry.name),
  );
  return [folder, ...below.flatMap(({ name }) => foldersUnder(join(folder, name)))];
}

function isHidden(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

function scriptsUnder(top: string): string[] {
  return foldersUnder(top)
    .flatMap((folder) => readdirSync(folder).flatMap((name) => (isHidden(name) ? [] : join(folder, name))))
    .filter((file) => isScriptFile(file) && isFile(file))
    .toSorted();
}

function expand(entry: string, cwd: string): Entries {
  const path = resolve(cwd, entry);
  if (isFile(path)) return { files: [path], base: dirname(path) };
  const isWhole = isFolder(path);
  if (!isWhole && !isDynamicPattern(entry))
    throw new BuildError(`cannot open ${entry}: no such file or directory`);
  const files = isWhole ? scriptsUnder(path) : scriptsMatching(entry, cwd);
  if (files.length > 0) return { files, base: isWhole ? path : resolve(cwd, fixedFolder(entry)) };
  const extensions = languages.map(({ extension }) => extension).join(" or ");
  throw new BuildError(`${entry} ${isWhole ? "holds" : "matches"} no ${extensions} file`);
}

/** The scripts that files, folders and globs stand for. */
export function findEntries(entries: readonly string[], cwd: string): Entries {
  const found = entries.map((entry) => expand(entry, cwd));
  return {
    files: [...new Set(found.flatMap(({ files }) => files))],
    base: commonFolder(found.map(({ base }) => base)),
  };
}

/** The folders in which a new file might match one of `entries`. */
export function foldersOf(entries: readonly string[], cwd: string): string[] {
  return entries.flatMap((entry) => {
    const path = resolve(cwd, entry);
    if (isFile(path) || !(isFolder(path) || isDynamicPattern(entry))) return [dirname(path)];
    const top = isFolder(path) ? path : resolve(cwd, fixedFolder(entry));
    return isFolder(top) ? foldersUnder(top) : [top];
  });
}
