import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { isFile } from "./paths.js";

/** A failure that has no place in a script. Its message is all that the user needs. */
export class BuildError extends Error {}

/** Node's words for a failed file operation, without its code and call. */
export function causeOf(error: unknown): string {
  const { message } = error as Error;
  return /^\w+: ([^,]+)/.exec(message)?.[1] ?? message;
}

export function digest(...parts: (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("base64url").slice(0, 22);
}

export function readText(file: string): string | undefined {
  try {
    return isFile(file) ? readFileSync(file, "utf8") : undefined;
  } catch (error) {
    throw new BuildError(`cannot read ${relative(".", file)}: ${causeOf(error)}`);
  }
}

/** A JSON file's fields; none if it is absent or malformed. */
export function readJson(file: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(readText(file) ?? "{}") };
  } catch {
    return {};
  }
}
