import { writeSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { readJson } from "../linker/files.js";
import type { Links } from "../linker/links.js";
import { nearestManifest } from "../linker/paths.js";
import { formatAll, scriptError } from "./errors.js";
import { checkOptions, type PluginOptions } from "./options.js";
import type { Request } from "./requests.js";
import type { Scripts } from "./scripts.js";

/** `--import` can pass no options, so they are the field `moonlift` of the project's package.json. */
export function projectOptions(): PluginOptions {
  const manifest = nearestManifest(process.cwd());
  const options = checkOptions(manifest ? (readJson(manifest).moonlift as PluginOptions | undefined) : {});
  const folder = manifest && Object.keys(options).length > 0 ? dirname(manifest) : ".";
  return { ...options, root: resolve(folder, options.root ?? ".") };
}

/** A module with its map inside, for a host that runs it at once. Warnings go to the standard error. */
export function loadModule(scripts: Scripts, request: Request): { source: string; links: Links } {
  const { modules, diagnostics, links } = scripts.get(request);
  if (!modules) throw scriptError(diagnostics);
  const warnings = diagnostics.filter(({ severity }) => severity === "warning");
  // On the hooks' own thread, `process.stderr` would be written only once the main thread is idle.
  if (request.part === "chunk" && warnings.length > 0) writeSync(2, `${formatAll(warnings)}\n`);
  const { code, map } = modules[request.part];
  const json = JSON.stringify({ ...map, sources: [pathToFileURL(request.file).href] });
  const comment = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString("base64")}`;
  return { source: code + comment, links };
}
