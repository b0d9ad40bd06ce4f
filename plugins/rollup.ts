import { dirname, resolve } from "node:path";
import type { Plugin } from "rollup";
import { createRollupPlugin } from "unplugin";
import { isFile } from "../linker/paths.js";
import { Bundler } from "./bundler.js";
import { rollupError } from "./errors.js";
import type { PluginOptions } from "./options.js";
import { distFile, ownFiles } from "./own-files.js";
import { parseId } from "./requests.js";

const plugin = createRollupPlugin<PluginOptions | undefined, false>((options) => ({
  ...new Bundler(options, {
    failure: rollupError,
    watch(context, file, { absent }) {
      for (const path of [file, ...absent]) context.addWatchFile(path);
    },
  }).plugin(),

  rollup: {
    // Scripts may require each other: a chunk reads what it imports only when it runs.
    onLog: (_level, { code, ids }) => !(code === "CIRCULAR_DEPENDENCY" && ids?.every((id) => parseId(id))),

    // Rollup by itself knows neither queries nor packages.
    async resolveId(specifier, importer) {
      const request = parseId(specifier);
      if (request?.part === "chunk") {
        const nearby = resolve(importer ? dirname(importer) : ".", request.file);
        const file = isFile(nearby) ? nearby : (await this.resolve(request.file, importer))?.id;
        return file && `${file}?chunk`;
      }
      const isPlatform =
        specifier === "#platform" && dirname(importer ?? "") === dirname(distFile("index.js"));
      const own = isPlatform ? distFile("platform-browser.js") : ownFiles.get(specifier);
      return own && ((await this.resolve(specifier, importer)) ?? { id: own, moduleSideEffects: false });
    },
  },
}));

/** Lets a Rollup build import `.lua` files, and scripts in the other languages. */
export default function moonlift(options?: PluginOptions): Plugin {
  return plugin(options) as Plugin;
}
