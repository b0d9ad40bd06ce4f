import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { writePrivateFile } from "../shared/private-file.js";

const MAX_BYTES = 128 * 1024 * 1024;
const MAX_ENTRIES = 4000;
/** The folder is listed after one write in so many, on average. */
const WRITES_PER_TRIM = 50;
/** Only such files are ever removed, so the folder may hold others. */
const ENTRY_NAME = /^[0-9a-f]{64}\.moonlift(\.\d+)?$/;

function digest(...parts: (string | Uint8Array)[]): string {
  return parts
    .reduce((hash, part) => hash.update(`${part.length}:`).update(part), createHash("sha256"))
    .digest("hex");
}

/** A cache that does not work only costs time, so no failure of it is reported. */
function quietly<Outcome>(action: () => Outcome): Outcome | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Node's own `recursive` never returns where a folder exists but can hold no other, as under /proc. */
function makeFolder(folder: string): void {
  if (existsSync(folder) || dirname(folder) === folder) return;
  makeFolder(dirname(folder));
  quietly(() => mkdirSync(folder, 0o700));
}

/** What is in it gets run, so it must be the user's own, and closed to everybody else's writes. */
function privateFolder(): string | undefined {
  const { MOONLIFT_CACHE: chosen, XDG_CACHE_HOME: caches, LOCALAPPDATA: windowsCaches } = process.env;
  if (chosen === "off") return undefined;
  // A script may change the working folder.
  const folder = resolve(chosen || join(caches || windowsCaches || join(homedir(), ".cache"), "moonlift"));
  makeFolder(folder);
  const { uid, mode } = statSync(folder);
  return !process.getuid || (uid === process.getuid() && (mode & 0o022) === 0) ? folder : undefined;
}

/** An entry is a digest of its code, a line end, and the code. */
function readEntry(file: string): Buffer | undefined {
  const content = readFileSync(file);
  const code = content.subarray(65);
  return content.toString("latin1", 0, 64) === digest(code) ? code : undefined;
}

function writeEntry(file: string, code: Buffer): void {
  writePrivateFile(file, Buffer.concat([Buffer.from(`${digest(code)}\n`), code]));
}

function removeOldest(folder: string): void {
  const entries = readdirSync(folder)
    .filter((name) => ENTRY_NAME.test(name))
    .map((name) => ({ file: join(folder, name), status: statSync(join(folder, name)) }))
    .sort((left, right) => right.status.mtimeMs - left.status.mtimeMs);
  let bytes = 0;
  entries.forEach(({ file, status }, index) => {
    bytes += status.size;
    if (index >= MAX_ENTRIES || bytes > MAX_BYTES) rmSync(file, { force: true });
  });
}

/** A place for one piece of compiled code. */
export interface Entry {
  read(): Buffer | undefined;
  write(code: Buffer): void;
}

/** Finds an entry by the content of everything that decides its code, and never by a date. */
export type DiskCache = (...key: (string | Uint8Array)[]) => Entry;

/** `build` changes whenever the compiler does. Gives nothing if there is to be no cache. */
export function openDiskCache(build: string): DiskCache | undefined {
  const folder = quietly(privateFolder);
  if (folder === undefined) return undefined;
  return (...key) => {
    const file = join(folder, `${digest(build, ...key)}.moonlift`);
    return {
      read: () => quietly(() => readEntry(file)),
      write(code): void {
        quietly(() => writeEntry(file, code));
        const isDue = Math.random() < 1 / WRITES_PER_TRIM + code.length / (MAX_BYTES / 10);
        if (isDue) quietly(() => removeOldest(folder));
      },
    };
  };
}
