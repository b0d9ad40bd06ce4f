import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isFile } from "../linker/paths.js";
import { loadModule } from "./load-module.js";
import { checkOptions, type PluginOptions, projectOptions } from "./options.js";
import { ownFiles } from "./own-files.js";
import { chunkQuery, parseId } from "./requests.js";
import { relativeTarget, Scripts } from "./scripts.js";

/** As much of Bun's interface as is used here, so that its types need not be installed. */
export interface BunBuilder {
  /** Only in the bundler, as is `onStart`. */
  config?: object;
  onStart?(callback: () => void): unknown;
  onResolve(
    constraints: { filter: RegExp },
    callback: (request: { path: string; importer: string }) => { path: string } | undefined,
  ): unknown;
  onLoad(
    constraints: { filter: RegExp },
    callback: (request: { path: string }) => { contents: string; loader: "js" | "ts" } | undefined,
  ): unknown;
}

export interface BunPlugin {
  name: string;
  setup(builder: BunBuilder): void;
}

declare const Bun: { resolveSync(specifier: string, folder: string): string };

function setup(builder: BunBuilder, options: PluginOptions): void {
  const scripts = new Scripts(options, relativeTarget(false));
  const { names } = scripts;
  builder.onStart?.(() => scripts.refresh());
  // A script outside the project has no node_modules above it.
  builder.onResolve({ filter: /^moonlift\// }, ({ path, importer }) => {
    const own = parseId(importer, names) && ownFiles.get(path);
    return own ? { path: own } : undefined;
  });
  // The runtime knows queries by itself.
  if (builder.config) {
    builder.onResolve({ filter: /\?chunk(&optional)?$/ }, ({ path, importer }) => {
      const request = parseId(path, names);
      if (!request) return undefined;
      const folder = dirname(parseId(importer, names)?.file ?? importer);
      const nearby = resolve(folder, request.file);
      return {
        path: (isFile(nearby) ? nearby : Bun.resolveSync(request.file, folder)) + chunkQuery(request),
      };
    });
  }
  builder.onLoad({ filter: names.ids }, ({ path }) => {
    const request = parseId(path, names);
    if (request) return { contents: loadModule(scripts, request).source, loader: "js" };
    // Bun's runtime needs an answer even for the TypeScript that a pattern's extension has brought here.
    return path.endsWith(".ts") ? { contents: readFileSync(path, "utf8"), loader: "ts" } : undefined;
  });
}

/** Lets Bun's bundler or its runtime import scripts. Without options, it reads those of package.json. */
export default function moonlift(options?: PluginOptions): BunPlugin {
  checkOptions(options);
  return { name: "moonlift", setup: (builder) => setup(builder, options ?? projectOptions()) };
}

/** bunfig.toml names a module, and takes its default export for the plugin itself. */
moonlift.setup = (builder: BunBuilder): void => moonlift().setup(builder);
