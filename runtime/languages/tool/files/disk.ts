/** What the file built-ins share. A failure of the system gives false or null, as in Windows, and does not halt. */
import { fileStatus } from "#platform";
import { flushAll } from "../../../lib/streams.js";
import { attempt } from "../../../lib/system-results.js";
import { SystemError } from "../../../platform/system.js";
import { withFile } from "../../c-like/files.js";
import { type Parameter, refuseInSandbox } from "../lib/built-in.js";
import { text } from "../lib/parameters.js";
import { decodeSaved, type Encoding, encodingOf } from "./encodings.js";

/** Scripts were written for Windows, so `\` separates folders everywhere. No path can be named in a sandbox. */
export const path: Parameter<string> = {
  ...text,
  read(value): string {
    refuseInSandbox();
    // What was written through a handle is there for a function that takes the file's name.
    flushAll();
    return (value as string).replaceAll("\\", "/");
  },
};

export function orNull<Outcome>(action: () => Outcome): Outcome | undefined {
  const outcome = attempt(action);
  return outcome instanceof SystemError ? undefined : outcome;
}

export function succeeds(action: () => unknown): boolean {
  return !(attempt(action) instanceof SystemError);
}

const KIND_BITS = 0o170000;
const FOLDER = 0o040000;

/** Nothing if there is no such thing. */
export function kindOf(name: string, followsLink = true): "folder" | "file" | undefined {
  return orNull(() => ((fileStatus(name, followsLink).mode & KIND_BITS) === FOLDER ? "folder" : "file"));
}

export function readWhole(name: string): string | undefined {
  return orNull(() => withFile(name, "r", (file) => file.read(Infinity)));
}

/** As UTF-8, without a byte-order mark. */
export function readText(name: string): string | undefined {
  const bytes = readWhole(name);
  return bytes && decodeSaved(bytes);
}

/** Only a file that has a size is read for this, since a pipe would lose what is read. */
export function encodingAt(name: string): Encoding {
  const start = orNull(() =>
    fileStatus(name, true).size > 0 ? withFile(name, "r", (file) => file.read(3)) : "",
  );
  return encodingOf(start ?? "");
}

export function writeWhole(name: string, bytes: string): boolean {
  return succeeds(() => withFile(name, "w", (file) => file.write(bytes)));
}
