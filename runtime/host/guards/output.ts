import { bytesOfString } from "../../core/model/text.js";

/** A stream of bytes that leads to `write`, as text. A character may arrive in two writes. */
export function textOutput(write: (text: string) => void): (bytes: string) => void {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return (bytes) => {
    const text = decoder.decode(bytesOfString(bytes), { stream: true });
    if (text !== "") write(text);
  };
}
