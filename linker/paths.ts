import { statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";

/** With `/` on every system, as specifiers, maps and chunk names need. */
export function relativePath(folder: string, file: string): string {
  return relative(folder, file).split(sep).join("/");
}

export function relativeSpecifier(from: string, to: string): string {
  const path = relativePath(dirname(from), to);
  return path.startsWith("../") ? path : `./${path}`;
}

/** Node reads specifiers and a map's sources as URLs, in which `#`, `?` and `%` have a meaning. */
export function asUrl(path: string): string {
  return path.replace(/[^\w/.@-]+/g, (text) =>
    encodeURIComponent(text).replace(/['()*]/g, (character) => `%${character.charCodeAt(0).toString(16)}`),
  );
}

export function contains(folder: string, file: string): boolean {
  const path = relativePath(folder, file);
  return path !== ".." && !path.startsWith("../") && !isAbsolute(path);
}

/** Not a library that lies elsewhere or is installed. */
export function isInProject(root: string, file: string): boolean {
  return contains(root, file) && !relativePath(root, file).split("/").includes("node_modules");
}

/** The folder itself, and then each one above it. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

export function commonFolder(folders: string[]): string {
  return (
    ancestors(folders[0]).find((above) => folders.every((folder) => contains(above, folder))) ?? folders[0]
  );
}

/** A special file, such as a FIFO or a device, may make its reader wait for ever. */
export function kindOf(path: string): "file" | "folder" | "special" | undefined {
  try {
    const status = statSync(path, { throwIfNoEntry: false });
    return status && (status.isDirectory() ? "folder" : status.isFile() ? "file" : "special");
  } catch {
    // A name that is too long or leads through a file names nothing.
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return kindOf(path) === "file";
}

export function isFolder(path: string): boolean {
  return kindOf(path) === "folder";
}

export function nearestManifest(folder: string): string | undefined {
  return ancestors(folder)
    .map((above) => join(above, "package.json"))
    .find(isFile);
}

/** The part of a glob before its first wildcard. */
export function fixedFolder(pattern: string): string {
  const parts = pattern.split("/");
  const wildcard = parts.findIndex((part) => /[*?[{(]/.test(part));
  return parts.slice(0, wildcard).join("/") || ".";
}
