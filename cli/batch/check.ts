import { globSync } from "tinyglobby";
import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.js";
import { languageOf } from "../../compiler/driver/languages.js";
import { settingsOf } from "../../compiler/options.js";
import { readSource } from "../../compiler/source/source-file.js";
import { contentsOf, scriptsAmong } from "../../linker/folders.js";
import { isFolder } from "../../linker/paths.js";
import { bytesOfString } from "../../runtime/core/model/text.js";
import type { SharedOptions } from "../shared/options.js";
import { readBytes } from "../shared/read-bytes.js";

function scriptsMatching(globs: string[]): string[] {
  return globs.length === 0 ? [] : scriptsAmong(globSync(globs, { ignore: "**/node_modules/**" }));
}

/** With the folders that cannot be read, so that each gets its error. */
function scriptsUnder(folder: string): string[] {
  const contents = contentsOf(folder);
  return [...scriptsAmong(contents.files), ...contents.unreadable.keys()];
}

/** A folder stands for every script under it. */
export function findScripts(names: string[], include: string[]): string[] {
  const named = names.flatMap((name) => (isFolder(name) ? scriptsUnder(name) : [name]));
  return [...new Set([...named, ...scriptsMatching(include)])];
}

export function checkFile(file: string, options: SharedOptions): Diagnostic[] {
  const { language, lua, "block-comments": blockComments } = options;
  const content = readBytes(file);
  if (typeof content !== "string") {
    const message = content.failure;
    return [{ severity: "error", code: "unreadable-file", message, file, line: 1, column: 1, excerpt: "" }];
  }
  const source = readSource(bytesOfString(content), file === "-" ? "stdin" : file);
  const frontEnd = languageOf(file, { language, lua });
  const dialect = frontEnd.dialect ?? settingsOf({ lua, blockComments }).dialect;
  return frontEnd.parse(source, dialect, { warns: true }).diagnostics;
}
