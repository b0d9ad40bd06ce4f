/**
 * The arguments and the environment of the process, as bytes. Node has decoded them, with U+FFFD for whatever was
 * not UTF-8. Only then are the originals needed, and only Linux still has them.
 */
import { readFileSync } from "node:fs";
import { beforeZero, decodeText, encodeText } from "../../core/model/text.js";

function asNodeDecodes(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString();
}

export function isUtf8(bytes: string): boolean {
  return asNodeDecodes(bytes) === decodeText(bytes);
}

function originals(file: "cmdline" | "environ"): string[] {
  try {
    return readFileSync(`/proc/self/${file}`, "latin1").split("\0").slice(0, -1);
  } catch {
    return [];
  }
}

/** A host may have changed the text since the process started. */
function restored(text: string, original: string | undefined): string {
  return original !== undefined && asNodeDecodes(original) === text ? original : encodeText(text);
}

function isDamaged(text: string): boolean {
  return text.includes("\ufffd");
}

/** As `arg` holds it from -1: the command, the script and the script's arguments. */
export function commandLine(): string[] {
  const words = process.argv.some(isDamaged) ? originals("cmdline") : [];
  // Node's own flags are only in the original, so the two agree from their ends.
  return process.argv.map((word, index, { length }) => restored(word, words.at(index - length)));
}

export function environmentVariable(request: string): string | undefined {
  const name = beforeZero(request);
  if (name.includes("=")) return undefined;
  const value = isUtf8(name) ? process.env[decodeText(name)] : null;
  if (value !== null && typeof value !== "string") return undefined;
  if (value !== null && !isDamaged(value)) return encodeText(value);
  const original = originals("environ")
    .find((entry) => entry.startsWith(`${name}=`))
    ?.slice(name.length + 1);
  return value === null ? original : restored(value, original);
}

/** The variables that Node would hand to a command changed, with their true values. */
export function damagedVariables(): [name: string, value: string][] {
  return Object.entries(process.env)
    .filter(([name, value]) => isDamaged(value ?? "") && /^[A-Za-z_]\w*$/.test(name))
    .map(([name]) => [name, environmentVariable(name)!]);
}
