import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { writePrivateFile } from "../shared/private-file.js";

export const historySize = 1000;

function historyFile(): string | undefined {
  const chosen = process.env.MOONLIFT_HISTORY;
  return chosen === "off" ? undefined : chosen || join(homedir(), ".moonlift_history");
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
