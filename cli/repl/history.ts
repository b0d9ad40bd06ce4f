import { readFileSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { kindOf } from "../../linker/paths.js";
import { writePrivateFile } from "../shared/private-file.js";

export const historySize = 1000;

/** Saving replaces the file, which must be neither a link, nor a device such as /dev/null. */
function historyFile(): string | undefined {
  const chosen = process.env.MOONLIFT_HISTORY;
  if (chosen === "off") return undefined;
  const file = chosen || join(homedir(), ".moonlift_history");
  const kind = kindOf(file);
  if (kind === undefined) return file;
  return kind === "file" ? realpathSync(file) : undefined;
}

/** Newest first, as readline keeps it. */
export function loadHistory(): string[] {
  try {
    const file = historyFile();
    return file ? readFileSync(file, "utf8").split("\n").filter(Boolean).reverse() : [];
  } catch {
    return [];
  }
}

export function saveHistory(lines: string[]): void {
  try {
    const file = historyFile();
    if (file) writePrivateFile(file, `${lines.toReversed().join("\n")}\n`);
  } catch {
    // A home folder that cannot be written must not end the session.
  }
}
