import { createVitePlugin } from "unplugin";
import type { Plugin } from "vite";
import { isScriptFile } from "../compiler/driver/languages.js";
import { Bundler } from "./bundler.js";
import { rollupError } from "./errors.js";
import type { PluginOptions } from "./options.js";

const plugin = createVitePlugin<PluginOptions | undefined, false>((options) => {
  let watchInServer: ((file: string) => void) | undefined;
  const bundler = new Bundler(options, {
    failure: rollupError,
    watch: (context, file) => (watchInServer ? watchInServer(file) : context.addWatchFile(file)),
  });

  return {
    ...bundler.plugin(),
    vite: {
      // The dependency scan does not read scripts: it would find the runtime late, and load a second copy.
      config: () => ({ optimizeDeps: { exclude: ["moonlift"] }, resolve: { dedupe: ["moonlift"] } }),

      configResolved({ root, command }) {
        bundler.configure(root, command === "serve");
      },

      configureServer({ watcher }) {
        watchInServer = (file) => watcher.add(file);
      },

      hotUpdate({ type, file, modules }) {
        if (type === "update" || !isScriptFile(file)) return undefined;
        const { moduleGraph } = this.environment;
        const relinked = bundler.scripts
          .outdated()
          .flatMap((script) => [...(moduleGraph.getModulesByFile(script.replaceAll("\\", "/")) ?? [])]);
        return [...modules, ...relinked];
      },
    },
  };
});

/** Lets a Vite project import `.lua` files, and scripts in the other languages. */
export default function moonlift(options?: PluginOptions): Plugin {
  return plugin(options) as Plugin;
}
