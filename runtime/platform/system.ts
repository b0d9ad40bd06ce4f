/** What the two platforms have in common. Every string here is a byte string. */

/** A failed system call, with C's `errno` and its text. */
export class SystemError {
  constructor(
    readonly errno: number,
    readonly message: string = ERROR_TEXTS[errno] ?? `Unknown error ${errno}`,
  ) {}
}

export const NO_SUCH_FILE = 2;
export const BAD_DESCRIPTOR = 9;
export const NOT_A_FOLDER = 20;
export const INVALID_ARGUMENT = 22;
export const ILLEGAL_SEEK = 29;
export const NOT_IMPLEMENTED = 38;

const ERROR_TEXTS: Record<number, string> = {
  2: "No such file or directory",
  9: "Bad file descriptor",
  22: "Invalid argument",
  29: "Illegal seek",
  38: "Function not implemented",
};

export interface ExitStatus {
  reason: "exit" | "signal";
  code: number;
}

/** An open file or pipe, without a buffer. Any method may throw a `SystemError`. */
export interface Device {
  /** Some bytes, or none at the end. */
  read(position: number): string;
  write(bytes: string, position: number): void;
  /** Absent where there are no positions, as in a pipe. */
  size?(): number;
  /** Of a standard stream, which keeps its own position. */
  seek?(whence: Whence, offset: number): number;
  /** Absent where the system has none for it. */
  descriptor?: number;
  /** A pipe gives its command's status. */
  close(): ExitStatus | void;
}

export type OpenMode = "r" | "w" | "a" | "r+" | "w+" | "a+";

/** 1 is the standard output and 2 the standard error. */
export type OutputNumber = 1 | 2;

/** 0 is the standard input. */
export type StreamNumber = 0 | OutputNumber;

export type Whence = "set" | "cur" | "end";

export function seekTarget(whence: Whence, offset: number, position: number, size: () => number): number {
  const target = offset + (whence === "set" ? 0 : whence === "cur" ? position : size());
  if (target < 0 || !Number.isSafeInteger(target)) throw new SystemError(INVALID_ARGUMENT);
  return target;
}

export type Lock = "shared" | "exclusive" | "unlock";

/** C's `struct stat`, with its times in seconds. */
export type FileStatus = { mode: number } & Record<
  | "dev"
  | "ino"
  | "nlink"
  | "uid"
  | "gid"
  | "rdev"
  | "access"
  | "modification"
  | "change"
  | "size"
  | "blocks"
  | "blksize",
  bigint
>;

export interface LocalTime {
  /** Seconds ahead of UTC. */
  offset: number;
  isdst: boolean;
  /** The abbreviation, such as `CEST`. */
  readonly name: string;
}

/** The local time that holds at a moment, given in seconds since 1970. */
export type TimeZone = (seconds: number) => LocalTime;
