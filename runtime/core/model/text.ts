/**
 * Between JavaScript text and Lua's byte strings, by UTF-8. A byte that is part of no sequence is the lone
 * surrogate U+DC00 plus its value, both ways, so that any Lua string survives a round trip.
 */

const BEYOND_ASCII = /[^\0-\x7f]/;
const STRAY_BYTE = 0xdc00;

/** Runs are bounded, because V8 keeps a backtracking entry for each repeat. */
const SEQUENCES_OR_STRAY =
  /(?:(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]){1,999}|[\x80-\xff]/g;
const CHARACTERS_OR_SURROGATE = /([^\0-\x7f\ud800-\udfff]{1,999})|[\ud800-\udfff]/gu;

export function decodeText(bytes: string): string {
  if (!BEYOND_ASCII.test(bytes)) return bytes;
  return bytes.replace(SEQUENCES_OR_STRAY, (run) =>
    run.length > 1 ? decodeURIComponent(escape(run)) : String.fromCharCode(STRAY_BYTE + run.charCodeAt(0)),
  );
}

/** Any other lone surrogate becomes U+FFFD. */
export function encodeText(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text;
  return text.replace(CHARACTERS_OR_SURROGATE, (run, isWellFormed) => {
    if (isWellFormed) return unescape(encodeURIComponent(run));
    const byte = run.charCodeAt(0) - STRAY_BYTE;
    return byte >> 7 === 1 ? String.fromCharCode(byte) : "\xef\xbf\xbd";
  });
}

/** A call takes only so many arguments. */
const SLICE = 8192;

/** `TextDecoder("latin1")` will not do: it is Windows-1252. */
export function stringOfBytes(bytes: Uint8Array): string {
  let string = "";
  for (let offset = 0; offset < bytes.length; offset += SLICE) {
    string += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(offset, offset + SLICE));
  }
  return string;
}

export function bytesOfString(string: string): Uint8Array {
  const bytes = new Uint8Array(string.length);
  for (let index = 0; index < string.length; index++) bytes[index] = string.charCodeAt(index);
  return bytes;
}

/** As C reads a string: up to its first zero. */
export function beforeZero(bytes: string): string {
  return bytes.split("\0", 1)[0];
}
