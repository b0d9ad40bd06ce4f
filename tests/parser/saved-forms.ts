const utf16 = (text: string) => Buffer.from(text, "utf16le");
const crlf = (text: string) => text.replaceAll("\n", "\r\n");
const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)!).buffer);

/** Each saves a text whose first line is a comment, and whose last ends with a line feed. */
export const savedForms: Record<string, (text: string) => Uint8Array> = {
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16, little-endian": (text) => utf16(`\ufeff${text}`),
  "UTF-16, big-endian": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16, little-endian, unmarked": (text) => utf16(text),
  "UTF-16, big-endian, unmarked": (text) => utf16(text).swap16(),
  "UTF-16 with CRLF and Ctrl-Z": (text) => utf16(`\ufeff${crlf(text)}\x1a`),
  "UTF-32": (text) => utf32(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(crlf(text)),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "mixed line ends": (text) =>
    Buffer.from(text.replace(/\n+/g, (run, at) => ["\n", "\r\n", "\r"][at % 3].repeat(run.length))),
  "a #! line": (text) => Buffer.from(text.replace(/.*/, "#!/usr/bin/env lua")),
  "a #! line after a byte-order mark": (text) => Buffer.from(text.replace(/.*/, "\ufeff#!/usr/bin/env lua")),
  "no final newline": (text) => Buffer.from(text.trimEnd()),
  "a trailing Ctrl-Z": (text) => Buffer.from(`${text}\x1a`),
  "Ctrl-Z and then a line end": (text) => Buffer.from(`${text}\x1a\r\n`),
};
