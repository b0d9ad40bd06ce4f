import { readdirSync, realpathSync } from "node:fs";
import { join, normalize } from "node:path";
import { isScriptFile } from "../compiler/driver/languages.js";
import { contains, isFile, isFolder } from "./paths.js";

/** What lies in a folder and below it, apart from hidden names and `node_modules`. */
export interface Contents {
  /** With the folder itself. */
  folders: string[];
  files: string[];
  /** The folders that could not be listed, each with its error. */
  unreadable: Map<string, unknown>;
}

function isHidden(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

/** Follows links, but not back to a folder on the way. No glob will do: none matches a name with a line end in it. */
export function contentsOf(top: string): Contents {
  const contents: Contents = { folders: [], files: [], unreadable: new Map() };

  function visit(folder: string, way: string[]): void {
    let real: string;
    let names: string[];
    try {
      real = realpathSync(folder);
      if (way.some((above) => contains(real, above))) return;
      names = readdirSync(folder);
      // A folder may be listed and yet not entered, and then each of its files would seem to be absent.
      if (names.length > 0) readdirSync(`${folder}/.`);
    } catch (error) {
      contents.unreadable.set(folder, error);
      return;
    }
    contents.folders.push(folder);
    for (const name of names.filter((each) => !isHidden(each))) {
      const path = join(folder, name);
      if (isFolder(path)) visit(path, [...way, real]);
      else if (isFile(path)) contents.files.push(path);
    }
  }

  visit(top, []);
  return contents;
}

/** The scripts among these files, in a fixed order and with the system's own separators. */
export function scriptsAmong(files: string[]): string[] {
  return files
    .filter((file) => isScriptFile(file))
    .map((file) => normalize(file))
    .toSorted();
}
