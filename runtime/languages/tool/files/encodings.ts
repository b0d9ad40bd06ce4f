/** Windows programs save text with a byte-order mark, and often as UTF-16. Without a mark, bytes are taken as they are. */
import { bytesOfString, decodeText, encodeText, stringOfBytes } from "../../../core/model/text.js";

/** Between a script's text, which is UTF-8, and the bytes of a file after its mark. */
export interface Encoding {
  mark: string;
  decode(saved: string): string;
  encode(text: string): string;
}

function unconverted(mark: string): Encoding {
  return { mark, decode: (saved) => saved, encode: (text) => text };
}

function utf16(mark: string, label: "utf-16le" | "utf-16be"): Encoding {
  return {
    mark,
    decode: (saved) => encodeText(new TextDecoder(label).decode(bytesOfString(saved))),
    encode(text) {
      const characters = decodeText(text);
      const units = new DataView(new ArrayBuffer(2 * characters.length));
      for (let index = 0; index < characters.length; index++)
        units.setUint16(2 * index, characters.charCodeAt(index), label === "utf-16le");
      return stringOfBytes(new Uint8Array(units.buffer));
    },
  };
}

/** The last one fits any file. */
const encodings = [
  utf16("\xff\xfe", "utf-16le"),
  utf16("\xfe\xff", "utf-16be"),
  unconverted("\xef\xbb\xbf"),
  unconverted(""),
];

export function encodingOf(saved: string): Encoding {
  return encodings.find(({ mark }) => saved.startsWith(mark))!;
}

export function decodeSaved(saved: string): string {
  const { mark, decode } = encodingOf(saved);
  return decode(saved.slice(mark.length));
}
