import { writeSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Links } from "../linker/links.js";
import { formatAll, scriptError } from "./errors.js";
import type { Request } from "./requests.js";
import type { Scripts } from "./scripts.js";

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
