import { fstatSync, readSync, writeSync, type BigIntStats } from "node:fs";
import { beforeZero } from "../../core/model/text.js";
import { SystemError } from "../system.js";

/** C's wording, where Node's own differs by more than its first letter. */
const C_WORDING: Record<string, string> = {
  EBUSY: "Device or resource busy",
  EDQUOT: "Disk quota exceeded",
  EEXIST: "File exists",
  EIO: "Input/output error",
  EISDIR: "Is a directory",
  ELOOP: "Too many levels of symbolic links",
  ENAMETOOLONG: "File name too long",
  ENXIO: "No such device or address",
  ESPIPE: "Illegal seek",
  ETXTBSY: "Text file busy",
  EXDEV: "Invalid cross-device link",
};

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Node makes pipes and terminals non-blocking, so a call that would block is tried again after a pause. */
export function systemCall<Outcome>(call: () => Outcome): Outcome {
  for (let pause = 0.05; ; pause = Math.min(2 * pause, 10)) {
    try {
      return call();
    } catch (caught) {
      const { code, errno, message } = caught as NodeJS.ErrnoException;
      if (code === undefined || errno === undefined) throw caught;
      if (code !== "EAGAIN" && code !== "EINTR") {
        const wording = C_WORDING[code] ?? /: ([^,]+)/.exec(message)?.[1] ?? code;
        throw new SystemError(Math.abs(errno), wording[0].toUpperCase() + wording.slice(1));
      }
      sleep(pause);
    }
  }
}

export function pathOf(name: string): Buffer {
  return Buffer.from(beforeZero(name), "latin1");
}

/**
 * Without `bigint`, the result stays in a buffer that Node 20's `realpathSync` also reads. After a pipe's, that stops
 * following links, and the next `import` loads a second copy of a linked package.
 */
export function openFileStatus(descriptor: number): BigIntStats {
  return systemCall(() => fstatSync(descriptor, { bigint: true }));
}

const BLOCK_SIZE = 65536;
let block: Buffer | undefined;

export function readBlock(descriptor: number, position: number | null): string {
  const buffer = (block ??= Buffer.allocUnsafe(BLOCK_SIZE));
  const count = systemCall(() => readSync(descriptor, buffer, 0, BLOCK_SIZE, position));
  return buffer.toString("latin1", 0, count);
}

/** Bun ignores the encoding of a string that is given to `writeSync`. */
export function writeAll(descriptor: number, bytes: string, position: number | null): void {
  const buffer = Buffer.from(bytes, "latin1");
  for (let done = 0; done < buffer.length;) {
    const at = position === null ? null : position + done;
    done += systemCall(() => writeSync(descriptor, buffer, done, buffer.length - done, at));
  }
}
