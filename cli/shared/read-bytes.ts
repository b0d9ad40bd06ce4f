import { openFile, readInput } from "#platform";
import { maximumSourceBytes } from "../../compiler/source/source-file.js";
import { encodeText } from "../../runtime/core/model/text.js";
import { attempt } from "../../runtime/lib/system-results.js";
import { SystemError } from "../../runtime/platform/system.js";

/** It stops just past the size that the compiler refuses, so an endless input ends too. */
function readAll(read: (position: number) => string): string {
  let bytes = "";
  for (let block; bytes.length <= 2 * maximumSourceBytes && (block = read(bytes.length)) !== "";)
    bytes += block;
  return bytes;
}

function readFile(name: string): string {
  const file = openFile(encodeText(name), "r");
  try {
    return readAll((position) => file.read(position));
  } finally {
    file.close();
  }
}

/** A source file as a byte string. The name `-` is the standard input. */
export function readBytes(name: string): string | { failure: string } {
  const bytes = attempt(() => (name === "-" ? readAll(readInput) : readFile(name)));
  return bytes instanceof SystemError ? { failure: `cannot open ${name}: ${bytes.message}` } : bytes;
}
