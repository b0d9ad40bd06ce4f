/** Node lets only the main thread change the working folder, so the script's thread asks it, and waits. */
import { getSystemErrorMap } from "node:util";
import { parentPort } from "node:worker_threads";

export interface FolderRequest {
  folder: string;
  /** 0 until it is done; then `CHANGED`, or Node's negative `errno`. */
  answer: Int32Array;
}

const CHANGED = 1;

/** On the main thread. */
export function changeFolderFor({ folder, answer }: FolderRequest): void {
  try {
    process.chdir(folder);
    Atomics.store(answer, 0, CHANGED);
  } catch (error) {
    Atomics.store(answer, 0, (error as NodeJS.ErrnoException).errno!);
  }
  Atomics.notify(answer, 0);
}

/** Stands in for `process.chdir` on the script's thread. */
export function askToChangeFolder(folder: string): void {
  const answer = new Int32Array(new SharedArrayBuffer(4));
  parentPort!.postMessage({ folder: String(folder), answer } satisfies FolderRequest);
  Atomics.wait(answer, 0, 0);
  const [errno] = answer;
  if (errno === CHANGED) return;
  const [code, wording] = getSystemErrorMap().get(errno) ?? ["UNKNOWN", "unknown error"];
  throw Object.assign(new Error(`${code}: ${wording}, chdir '${folder}'`), { code, errno });
}
