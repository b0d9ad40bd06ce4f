import { openFile } from "#platform";
import { current } from "../runtime/core/model/current.js";
import { decodeText } from "../runtime/core/model/text.js";
import type { LuaFunction } from "../runtime/core/model/values.js";
import { LuaFile } from "../runtime/lib/io/file.js";
import { openFiles } from "../runtime/lib/io/open-files.js";
import { attempt } from "../runtime/lib/system-results.js";
import { SystemError } from "../runtime/platform/system.js";
import { loadBytes } from "./loading.js";

/** `loadBytes` for a file, or without a name for the standard input. */
export function loadFile(name: string | undefined, mode: string): LuaFunction | string {
  const shown = name ?? "stdin";
  const file =
    name === undefined
      ? current.state.slot(openFiles).standard.stdin.payload
      : attempt(() => new LuaFile(openFile(name, "r"), "r"));
  if (file instanceof SystemError) return `cannot open ${shown}: ${file.message}`;
  try {
    const bytes = attempt(() => file.read(Infinity));
    if (bytes instanceof SystemError) return `cannot read ${shown}: ${bytes.message}`;
    return loadBytes(bytes, name === undefined ? "=stdin" : `@${name}`, mode, decodeText(shown));
  } finally {
    if (name !== undefined) file.close();
  }
}
