import { decodeBytes, encodeText, transcodeFile } from "./encoding.js";
import { type Position, PositionIndex } from "./positions.js";

export interface SourceFile {
  readonly name: string;
  /** What a front end reads: one byte per character. */
  readonly bytes: string;
  /** `bytes` with a first line that begins with `#`, for a language in which that is code. */
  readonly shown: string;
  /** Whether it is a file, whose line ends are as some editor wrote them, and not a string that a script made. */
  readonly isSaved: boolean;
  /** The source as an editor shows it. */
  text(): string;
  position(offset: number): Position;
}

export const maximumSourceBytes = 32 * 1024 * 1024;

/**
 * A file as people save it. A string is JavaScript text, and becomes UTF-8. A byte-order mark and a final
 * Ctrl-Z are dropped, and a first line that begins with `#` reads as blank.
 */
export function readSource(input: string | Uint8Array, name: string): SourceFile {
  // Whatever the encoding, this much is past the limit, and more might not fit in a string.
  const cut = 4 * maximumSourceBytes + 64;
  const saved =
    typeof input === "string" ? encodeText(input.slice(0, cut)) : transcodeFile(input.subarray(0, cut));
  const shown = withoutEndMark(saved.replace(/^(?:\xef\xbb\xbf)+/, ""));
  const bytes = shown.replace(/^#[^\r\n]*/, (line) => " ".repeat(line.length));
  return new Source(name, bytes, shown, true);
}

/** Exactly these bytes, as `load` takes them. */
export function sourceFromBytes(bytes: string, name: string): SourceFile {
  return new Source(name, bytes, bytes, false);
}

/** For a language in which only `#!` begins a first line to skip. */
export function withHashLine(source: SourceFile): SourceFile {
  const { name, shown, isSaved } = source;
  return /^#(?!!)/.test(shown) ? new Source(name, shown, shown, isSaved) : source;
}

/** DOS tools end a file with Ctrl-Z, and later editors may add a line end after it. */
function withoutEndMark(bytes: string): string {
  let end = bytes.length;
  for (let index = end - 1; index >= 0 && "\x1a\r\n".includes(bytes[index]); index--) {
    if (bytes[index] === "\x1a") end = index;
  }
  return bytes.slice(0, end);
}

class Source implements SourceFile {
  private decoded: string | undefined;
  private index: PositionIndex | undefined;

  constructor(
    readonly name: string,
    readonly bytes: string,
    readonly shown: string,
    readonly isSaved: boolean,
  ) {}

  text(): string {
    return (this.decoded ??= decodeBytes(this.shown));
  }

  position(offset: number): Position {
    return (this.index ??= new PositionIndex(this.shown)).position(offset);
  }
}
