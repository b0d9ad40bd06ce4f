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
export const INVALID_ARGUMENT = 22;
export const ILLEGAL_SEEK = 29;

const ERROR_TEXTS: Record<number, string> = {
  2: "No such file or directory",
  9: "Bad file descriptor",
  22: "Invalid argument",
  29: "Illegal seek",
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
  /** A pipe gives its command's status. */
  close(): ExitStatus | void;
}

export type OpenMode = "r" | "w" | "a" | "r+" | "w+" | "a+";

/** 1 is the standard output and 2 the standard error. */
export type OutputNumber = 1 | 2;
