import type { LoadFnOutput, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { loadModule } from "./load-module.js";
import { projectOptions } from "./options.js";
import { ownFiles } from "./own-files.js";
import { chunkQuery, type Request, requestFor } from "./requests.js";
import { Scripts } from "./scripts.js";
import { sharingModule } from "./shared-chunks.js";

// Neither hook awaits anything, so they serve `registerHooks` as well as `register`.

export { isScriptFile } from "../compiler/driver/languages.js";
export { requireScript } from "./require-hook.js";

let scripts: Scripts | undefined;
let isOnOwnThread = false;

function createScripts(): Scripts {
  const fileSpecifier = (_from: string, file: string): string => pathToFileURL(file).href;
  return new Scripts(projectOptions(), {
    isHot: false,
    fileSpecifier,
    chunkSpecifier: (from, to) => fileSpecifier(from, to.file) + chunkQuery(to),
  });
}

function parseUrl(url: string | undefined): Request | undefined {
  if (!url?.startsWith("file:")) return undefined;
  return requestFor(fileURLToPath(url), new URL(url).search, (scripts ??= createScripts()).names);
}

/** Only `register` calls this. */
export function initialize(): void {
  isOnOwnThread = true;
}

export const resolve: ResolveHook = (specifier, context, next) => {
  const own = ownFiles.get(specifier);
  return next(own && parseUrl(context.parentURL) ? pathToFileURL(own).href : specifier, context);
};

function moduleOf(source: string): LoadFnOutput {
  return { format: "module", source, shortCircuit: true };
}

export const load: LoadHook = (url, context, next) => {
  const request = parseUrl(url);
  if (!request) return next(url, context);
  const isShared = isOnOwnThread && new URL(url).search === chunkQuery(request);
  if (isShared) return moduleOf(sharingModule(url, `${url}&own`));
  return moduleOf(loadModule(scripts!, request).source);
};
