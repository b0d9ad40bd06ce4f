import { dirname } from "node:path";
import type { UserConfig } from "vite";
import { contains } from "../linker/paths.js";
import { ownFiles } from "./own-files.js";

/** A browser's debugger steps over the files that a source map puts on its `ignoreList`, and hides their frames. */

const runtimeFolder = dirname(ownFiles.get("moonlift")!);

/** Bundlers test this natively, so few files get as far as `runtimeMap`. */
export const maybeRuntime = /[\\/]dist[\\/][\w-]+\.js($|\?)/;

/** Each line of a file of the runtime maps to itself. Without any map, there would be no list. */
export function runtimeMap(code: string, id: string): object | undefined {
  const [file] = id.split("?");
  if (!contains(runtimeFolder, file)) return undefined;
  const mappings = `AAAA${";AACA".repeat(code.split("\n").length - 1)}`;
  return { version: 3, sources: [file], sourcesContent: [code], names: [], mappings };
}

/** Vite's own choice is what lies in node_modules, which a linked package does not. */
export function ignoringRuntime({ server }: UserConfig): UserConfig["server"] {
  const chosen = server?.sourcemapIgnoreList ?? ((source: string) => source.includes("node_modules"));
  return chosen
    ? { sourcemapIgnoreList: (source, map) => contains(runtimeFolder, source) || chosen(source, map) }
    : {};
}
