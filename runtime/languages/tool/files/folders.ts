import { makeFolder, readFolder, removeFile, renameFile } from "#platform";
import { spend } from "../../../core/model/meter.js";
import type { Value } from "../../../core/model/values.js";
import { vectorOf } from "../model/containers.js";
import { builtIn, Family } from "../lib/built-in.js";
import { flag, text } from "../lib/parameters.js";
import { kindOf, orNull, path, readWhole, succeeds, writeWhole } from "./disk.js";

/** With the folders above it. True if it is there afterwards. */
function createFolder(name: string): boolean {
  for (const { index } of `${name}/`.matchAll(/(?<=[^/])\//g))
    succeeds(() => makeFolder(name.slice(0, index)));
  return kindOf(name) === "folder";
}

interface Entry {
  /** From the folder that is walked. */
  name: string;
  isFolder: boolean;
}

/** Each folder comes before what it holds. Links to folders are not followed, as they may lead in a circle. */
function entriesIn(top: string, isDeep: boolean, prefix = ""): Entry[] {
  return readFolder(`${top}/${prefix}`)
    .toSorted()
    .flatMap((each) => {
      spend(100);
      const name = prefix + each;
      const isFolder = kindOf(`${top}/${name}`, false) === "folder";
      return [{ name, isFolder }, ...(isFolder && isDeep ? entriesIn(top, true, `${name}/`) : [])];
    });
}

/** `*` stands for any run and `?` for one character. As in Windows, case does not matter. */
function matches(name: string, pattern: string): boolean {
  let [at, next, star, retry] = [0, 0, -1, 0];
  while (at < name.length) {
    spend(1);
    if (pattern[next] === "*") [star, retry] = [next++, at];
    else if (pattern[next] === "?" || pattern[next]?.toLowerCase() === name[at].toLowerCase())
      [at, next] = [at + 1, next + 1];
    else if (star < 0) return false;
    else [at, next] = [++retry, star + 1];
  }
  return /^\**$/.test(pattern.slice(next));
}

function find(wantsFolders: boolean): (top: string, pattern?: string, isDeep?: boolean) => Value {
  return (top, pattern = "*", isDeep = false) => {
    const found = orNull(() => entriesIn(top || ".", isDeep))?.filter(
      ({ name, isFolder }) =>
        isFolder === wantsFolders &&
        (pattern === "*.*" || matches(name.slice(name.lastIndexOf("/") + 1), pattern)),
    );
    return found && vectorOf(found.map(({ name }) => top.replace(/(?<=[^/])$/, "/") + name));
  };
}

function copyFile(from: string, to: string): boolean {
  const bytes = readWhole(from);
  return bytes !== undefined && writeWhole(to, bytes);
}

/** It is listed first, so a folder may be copied into itself. */
function copyFolder(from: string, to: string): boolean {
  const entries = orNull(() => entriesIn(from || ".", true));
  const copy = ({ name, isFolder }: Entry): boolean =>
    isFolder ? createFolder(`${to}/${name}`) : copyFile(`${from || "."}/${name}`, `${to}/${name}`);
  return entries !== undefined && createFolder(to) && entries.every(copy);
}

function remove(isFolder: boolean): (name: string) => boolean {
  return (name) => (kindOf(name) === "folder") === isFolder && succeeds(() => removeFile(name));
}

export const folderFunctions = new Family({
  PathExists: builtIn([path], (name) => kindOf(name) !== undefined),
  IsDirectory: builtIn([path], (name) => kindOf(name) === "folder"),
  CreateDirectory: builtIn([path], createFolder),
  RemoveDirectory: builtIn([path], remove(true)),
  CopyDirectory: builtIn([path, path], copyFolder),
  FindFiles: builtIn([path, text, flag], find(false), 2),
  FindDirectories: builtIn([path, text, flag], find(true), 2),
  CopyFile: builtIn([path, path], copyFile),
  MoveFile: builtIn(
    [path, path],
    (from, to) => kindOf(to) === undefined && succeeds(() => renameFile(from, to)),
  ),
  DeleteFile: builtIn([path], remove(false)),
});
