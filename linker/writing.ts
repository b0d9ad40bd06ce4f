import { mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { threadId } from "node:worker_threads";
import { BuildError, causeOf, readText } from "./files.js";
import { kindOf } from "./paths.js";

const temporaryName = /^\.moonlift-(\d+)-(?:(\d+)-)?\d+\.tmp$/;

/** In milliseconds. No write takes this long, so by then a process with the writer's number is another. */
const longestWrite = 10 * 60_000;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Removes the temporary files that a killed writer left in `folder`. Those of a running one stay. */
export function sweep(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const [, pid, thread = 0] = temporaryName.exec(name) ?? [];
      if (pid === undefined) continue;
      const file = join(folder, name);
      const isOver = Number(pid) === process.pid ? Number(thread) === threadId : !isRunning(Number(pid));
      if (isOver || Date.now() - statSync(file).mtimeMs > longestWrite) rmSync(file, { force: true });
    }
  } catch {
    // What cannot be tidied does no harm, and a write that fails for the same cause reports it.
  }
}

/**
 * Writes the files whose text differs. All are first written under other names and then renamed, so a
 * reader never sees half a file, and a full disk leaves the earlier ones as they were.
 */
export function writeAtomically(files: Map<string, string>): void {
  for (const folder of new Set([...files.keys()].map(dirname))) sweep(folder);
  const staged = new Map<string, string>();
  let current = "";
  try {
    for (const [file, text] of files) {
      current = file;
      const kind = kindOf(file);
      if (kind === "folder") throw new Error("it is a folder");
      if (kind === "special") throw new Error("it is not a regular file");
      if (readText(file) === text) continue;
      mkdirSync(dirname(file), { recursive: true });
      const temporary = join(dirname(file), `.moonlift-${process.pid}-${threadId}-${staged.size}.tmp`);
      staged.set(file, temporary);
      writeFileSync(temporary, text);
    }
    for (const [file, temporary] of staged) renameSync(temporary, (current = file));
  } catch (error) {
    for (const folder of new Set([...staged.values()].map(dirname))) sweep(folder);
    if (error instanceof BuildError) throw error;
    throw new BuildError(`cannot write ${relative(".", current)}: ${causeOf(error)}`);
  }
}
