import { decodeText } from "../../runtime/core/model/text.js";
import { commandLine } from "../../runtime/platform/node/environment.js";

/** The last `words` of the command line, as text that `encodeText` turns into their original bytes. */
export function exactWords(words: string[]): string[] {
  return commandLine().slice(-words.length).map(decodeText);
}
