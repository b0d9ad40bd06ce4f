import { stringOfBytes } from "../../runtime/core/model/text.js";

const wellFormedSequence =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}/g;

/** Each well-formed UTF-8 sequence of two bytes or more. */
export function multibyteSequences(bytes: string): Iterable<RegExpExecArray> {
  return bytes.matchAll(wellFormedSequence);
}

/** Reads UTF-8. A byte that is no part of a sequence shows as its Latin-1 character. */
export function decodeBytes(bytes: string): string {
  return bytes.replace(wellFormedSequence, (sequence) => {
    let codePoint = sequence.charCodeAt(0) & (0x7f >> sequence.length);
    for (let index = 1; index < sequence.length; index++) {
      codePoint = (codePoint << 6) | (sequence.charCodeAt(index) & 0x3f);
    }
    return String.fromCodePoint(codePoint);
  });
}

/** Unlike the runtime's `encodeText`, it takes no lone surrogate for a byte: a saved file would hold U+FFFD. */
export function encodeText(text: string): string {
  return /[\u0080-\uffff]/.test(text) ? stringOfBytes(new TextEncoder().encode(text)) : text;
}

/** The bytes of a saved file, with UTF-16 and UTF-32 turned into UTF-8. A byte-order mark is kept. */
export function transcodeFile(file: Uint8Array): string {
  const littleEndian = beginsWide(file[0], file[1]);
  if (littleEndian && file[2] === 0 && file[3] === 0) return encodeText(decodeUtf32(file, true));
  if (file[0] === 0 && file[1] === 0 && beginsWide(file[3], file[2]))
    return encodeText(decodeUtf32(file, false));
  if (!littleEndian && !beginsWide(file[1], file[0])) return stringOfBytes(file);
  // An odd byte at the end can only be a mark, such as Ctrl-Z, appended by a tool that knew no UTF-16.
  const units = file.length % 2 === 1 && file.at(-1) === 0x1a ? file.subarray(0, -1) : file;
  return encodeText(new TextDecoder(littleEndian ? "utf-16le" : "utf-16be").decode(units));
}

/** A script begins with a byte-order mark or an ASCII character, and never holds a zero byte next to that. */
function beginsWide(low: number, high: number): boolean {
  return (low === 0xff && high === 0xfe) || (high === 0 && low > 0 && low < 0x7f);
}

function decodeUtf32(file: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(file.buffer, file.byteOffset, file.byteLength);
  const characters: string[] = [];
  for (let offset = 0; offset + 4 <= file.length; offset += 4) {
    const codePoint = view.getUint32(offset, littleEndian);
    characters.push(String.fromCodePoint(codePoint > 0x10ffff ? 0xfffd : codePoint));
  }
  return characters.join("");
}
