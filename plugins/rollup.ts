import { dirname, resolve } from "node:path";
import type { Plugin } from "rollup";
import { createRollupPlugin } from "unplugin";
import { isFile } from "../linker/paths.js";
import { Bundler } from "./bundler.js";
import { watchEveryFile } from "./dependencies.js";
import { rollupError } from "./errors.js";
import type { PluginOptions } from "./options.js";
import { ownFiles } from "./own-files.js";
import { chunkQuery, parseId } from "./requests.js";
import { type Platform, PlatformChoice } from "./rollup-platform.js";

export interface RollupPluginOptions extends PluginOptions {
  /** Where the bundle will run. By default it is guessed from the configuration, and else the browser. */
  platform?: Platform;
}

const plugin = createRollupPlugin<RollupPluginOptions | undefined, false>(({ platform, ...options } = {}) => {
  const choice = new PlatformChoice(platform);
  const bundler = new Bundler(options, {
    failure: rollupError,
    watch: watchEveryFile,
  });

  return {
    ...bundler.plugin(),
    rollup: {
      options: (given) => choice.read(given),

      // Scripts may require each other: a chunk reads what it imports only when it runs.
      onLog: (_level, { code, ids }) =>
        !(code === "CIRCULAR_DEPENDENCY" && ids?.every((id) => parseId(id, bundler.scripts.names))),

      // Rollup by itself knows neither queries nor packages.
      resolveId: {
        order: "pre",
        async handler(specifier, importer) {
          const request = parseId(specifier, bundler.scripts.names);
          if (request?.part === "chunk") {
            const nearby = resolve(importer ? dirname(importer) : ".", request.file);
            const file = isFile(nearby) ? nearby : (await this.resolve(request.file, importer))?.id;
            return file && file + chunkQuery(request);
          }
          const own = ownFiles.get(specifier);
          if (!own) return choice.resolve(this, specifier, importer);
          return (await this.resolve(specifier, importer)) ?? { id: own, moduleSideEffects: false };
        },
      },

      generateBundle({ format }, bundle) {
        choice.warnIfInDoubt(this, format, bundle);
      },
    },
  };
});

/** Lets a Rollup build import `.lua` files, and scripts in the other languages. */
export default function moonlift(options?: RollupPluginOptions): Plugin {
  return plugin(options) as Plugin;
}
