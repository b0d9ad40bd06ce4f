import { resolve } from "node:path";
import type { SourceMap } from "../compiler/emit/source-map.js";
import { errorsOf } from "../compiler/diagnostics/diagnostic.js";
import { type DependencyTracker, trackDependencies } from "./dependencies.js";
import { formatAll, webpackError } from "./errors.js";
import { checkOptions, type PluginOptions } from "./options.js";
import { requestFor } from "./requests.js";
import { relativeTarget, Scripts } from "./scripts.js";

/** What Turbopack, webpack and Rspack all give a loader. */
export interface LoaderContext extends DependencyTracker {
  resourcePath: string;
  resourceQuery?: string;
  rootContext?: string;
  getOptions(): PluginOptions;
  emitWarning(warning: Error): void;
  callback(error: Error | null, code?: string | Uint8Array, map?: SourceMap): void;
}

const scriptsByOptions = new Map<string, Scripts>();

/** In milliseconds. Turbopack does not say when a build starts, but one has after a pause of this length. */
const pause = 50;
let latestCall = 0;

function scriptsFor(context: LoaderContext): Scripts {
  const given = checkOptions(context.getOptions());
  const options = { ...given, root: resolve(context.rootContext ?? ".", given.root ?? ".") };
  const key = JSON.stringify(options);
  if (!scriptsByOptions.has(key)) scriptsByOptions.set(key, new Scripts(options, relativeTarget(false)));
  if (performance.now() - latestCall > pause)
    for (const scripts of scriptsByOptions.values()) scripts.refresh();
  return scriptsByOptions.get(key)!;
}

/** A script need not be UTF-8. */
export const raw = true;

/** Compiles a script, for a tool that takes webpack's loaders but not its plugins. */
export default function moonlift(this: LoaderContext, content: Uint8Array): void {
  const scripts = scriptsFor(this);
  const request = requestFor(this.resourcePath, this.resourceQuery ?? "", scripts.names);
  if (!request) return this.callback(null, content);
  const { modules, diagnostics, links } = scripts.get(request);
  latestCall = performance.now();
  trackDependencies(this, links);
  if (!modules) return this.callback(webpackError(errorsOf(diagnostics)));
  for (const diagnostic of request.part === "chunk" ? diagnostics : []) {
    this.emitWarning(Object.assign(new Error(formatAll([diagnostic])), { stack: "" }));
  }
  const { code, map } = modules[request.part];
  this.callback(null, code, { ...map, sources: [request.file] });
}
