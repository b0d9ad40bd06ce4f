import { type Dirent, readdirSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import { languages } from "../../compiler/driver/languages.js";
import { BuildError, causeOf } from "../files.js";
import { contentsOf, scriptsAmong } from "../folders.js";
import { commonFolder, fixedFolder, isFile, isFolder } from "../paths.js";

export interface Entries {
  files: string[];
  /** The folder whose layout the output folder repeats. */
  base: string;
}

/** A glob may sweep over folders that are no part of the project, so one that it cannot read is only a notice. */
function scriptsMatching(pattern: string, cwd: string, notices: string[]): string[] {
  const ignore = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
  function list(folder: string, options: { withFileTypes: true }): Dirent[] {
    try {
      return readdirSync(folder, options);
    } catch (error) {
      if (isFolder(folder))
        notices.push(`${unreadable(folder, cwd, error)}, so ${pattern} matches nothing there`);
      return [];
    }
  }
  const fs = { readdirSync: list as typeof readdirSync };
  return scriptsAmong(globSync(pattern, { cwd, ignore, absolute: true, expandDirectories: false, fs }));
}

function unreadable(folder: string, cwd: string, error: unknown): string {
  return `cannot read the folder ${relative(cwd, folder) || "."}: ${causeOf(error)}`;
}

function scriptsUnder(top: string, cwd: string): string[] {
  const contents = contentsOf(top);
  for (const [folder, error] of contents.unreadable) throw new BuildError(unreadable(folder, cwd, error));
  return scriptsAmong(contents.files);
}

/** Why a path is neither a file nor a folder. */
function obstacle(path: string): string {
  try {
    statSync(path);
    return "it is not a regular file";
  } catch (error) {
    return causeOf(error);
  }
}

function expand(entry: string, cwd: string, notices: string[]): Entries {
  const path = resolve(cwd, entry);
  if (isFile(path)) return { files: [path], base: dirname(path) };
  const isWhole = isFolder(path);
  if (!isWhole && !isDynamicPattern(entry)) throw new BuildError(`cannot open ${entry}: ${obstacle(path)}`);
  const files = isWhole ? scriptsUnder(path, cwd) : scriptsMatching(entry, cwd, notices);
  if (files.length > 0) return { files, base: isWhole ? path : resolve(cwd, fixedFolder(entry)) };
  const extensions = languages.map(({ extension }) => extension).join(" or ");
  throw new BuildError(`${entry} ${isWhole ? "holds" : "matches"} no ${extensions} file`);
}

/** The scripts that files, folders and globs stand for. */
export function findEntries(entries: readonly string[], cwd: string, notices: string[]): Entries {
  const found = entries.map((entry) => expand(entry, cwd, notices));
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
    return isFolder(top) ? contentsOf(top).folders : [top];
  });
}
