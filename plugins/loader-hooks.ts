import { writeSync } from "node:fs";
import type { LoadHook, ResolveHook } from "node:module";
import { dirname, resolve as resolvePath } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { readJson } from "../linker/files.js";
import { nearestManifest } from "../linker/paths.js";
import { formatAll, scriptError } from "./errors.js";
import { checkOptions, type PluginOptions } from "./options.js";
import { ownFiles } from "./own-files.js";
import { type Request, requestFor } from "./requests.js";
import { Scripts } from "./scripts.js";

let scripts: Scripts | undefined;

/** `--import` can pass no options, so they are the field `moonlift` of the project's package.json. */
function createScripts(): Scripts {
  const manifest = nearestManifest(process.cwd());
  const options = checkOptions(manifest ? (readJson(manifest).moonlift as PluginOptions | undefined) : {});
  const fileSpecifier = (_from: string, file: string): string => pathToFileURL(file).href;
  return new Scripts(
    {
      ...options,
      root: resolvePath(
        manifest && Object.keys(options).length > 0 ? dirname(manifest) : ".",
        options.root ?? ".",
      ),
    },
    { isHot: false, fileSpecifier, chunkSpecifier: (from, to) => `${fileSpecifier(from, to)}?chunk` },
  );
}

function parseUrl(url: string | undefined): Request | undefined {
  return url?.startsWith("file:") ? requestFor(fileURLToPath(url), new URL(url).search) : undefined;
}

export const resolve: ResolveHook = (specifier, context, next) => {
  const own = ownFiles.get(specifier);
  return next(own && parseUrl(context.parentURL) ? pathToFileURL(own).href : specifier, context);
};

export const load: LoadHook = (url, context, next) => {
  const request = parseUrl(url);
  if (!request) return next(url, context);
  const { modules, diagnostics } = (scripts ??= createScripts()).get(request.file);
  if (!modules) throw scriptError(diagnostics);
  const warnings = diagnostics.filter(({ severity }) => severity === "warning");
  // This thread's own stderr would be written only once the main thread is idle.
  if (request.part === "chunk" && warnings.length > 0) writeSync(2, `${formatAll(warnings)}\n`);
  const { code, map } = modules[request.part];
  const json = JSON.stringify({ ...map, sources: [pathToFileURL(request.file).href] });
  const comment = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString("base64")}`;
  return { format: "module", source: code + comment, shortCircuit: true };
};
