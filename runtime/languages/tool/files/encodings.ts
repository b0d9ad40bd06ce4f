/** Windows programs save text with a byte-order mark, and often as UTF-16. Without a mark, bytes are taken as they are. */
import { bytesOfString, decodeText, encodeText, stringOfBytes } from "../../../core/model/text.js";

const UTF8_MARK = "\xef\xbb\xbf";

function utf16Of(saved: string): "utf-16le" | "utf-16be" | undefined {
  if (saved.startsWith("\xff\xfe")) return "utf-16le";
  return saved.startsWith("\xfe\xff") ? "utf-16be" : undefined;
}

export function decodeSaved(saved: string): string {
  const encoding = utf16Of(saved);
  if (encoding) return encodeText(new TextDecoder(encoding).decode(bytesOfString(saved)));
  return saved.startsWith(UTF8_MARK) ? saved.slice(UTF8_MARK.length) : saved;
}

/** `bytes` in the encoding that `saved` has. */
export function encodeLike(saved: string, bytes: string): string {
  const encoding = utf16Of(saved);
  if (!encoding) return saved.startsWith(UTF8_MARK) ? UTF8_MARK + bytes : bytes;
  const text = `\ufeff${decodeText(bytes)}`;
  const units = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++)
    units.setUint16(2 * index, text.charCodeAt(index), encoding === "utf-16le");
  return stringOfBytes(new Uint8Array(units.buffer));
}
