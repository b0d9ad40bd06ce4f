import { resolve } from "node:path";
import { createVitePlugin } from "unplugin";
import type { Plugin } from "vite";
import { Bundler } from "./bundler.js";
import { filesRead } from "./dependencies.js";
import { rollupError } from "./errors.js";
import { ignoringRuntime, maybeRuntime, runtimeMap } from "./ignore-list.js";
import type { PluginOptions } from "./options.js";
import { optimization, packagesWithScripts } from "./vite-dependencies.js";

const plugin = createVitePlugin<PluginOptions | undefined, false>((options) => {
  let watchInServer: ((file: string) => void) | undefined;
  const bundler = new Bundler(options, {
    failure: rollupError,
    watch(context, file, links) {
      if (watchInServer) watchInServer(file);
      else for (const path of [file, ...filesRead(links)]) context.addWatchFile(path);
    },
  });

  return {
    ...bundler.plugin(),
    vite: {
      config(config) {
        const { root = "." } = config;
        // Before version 7, Vite gave this hook no context.
        const usesRolldown = "rolldownVersion" in (this?.meta ?? {});
        return {
          optimizeDeps: optimization(usesRolldown),
          server: ignoringRuntime(config),
          resolve: { dedupe: ["moonlift"] },
          ssr: { noExternal: packagesWithScripts(resolve(root)) },
          // Each worker is a build of its own, with none of the project's plugins.
          worker: { plugins: () => [moonlift(options)] },
        };
      },

      configResolved({ root, command, plugins }) {
        // Vitest evaluates a module again only to have it start afresh, which a hot update would undo.
        const isTest = plugins.some(({ name }) => /^vitest(:|$)/.test(name));
        bundler.configure(root, command === "serve" && !isTest);
      },

      transform: {
        filter: { id: maybeRuntime },
        handler(code, id) {
          const map = bundler.isHot ? runtimeMap(code, id) : undefined;
          // Vite drops the map of code that has not changed.
          return map && { code: `${code}\n`, map: map as never };
        },
      },

      configureServer({ watcher, middlewares }) {
        watchInServer = (file) => watcher.add(file);
        // The server transforms a file that is not JavaScript only if it is marked as imported, which a worker's is not.
        middlewares.use((request, _response, next) => {
          const url = request.url ?? "";
          if (bundler.scripts.names.ids.test(url))
            request.url = url.replace(/(?<=[?&])worker_file&/, "import&$&");
          next();
        });
      },

      watchChange: () => bundler.scripts.refresh(),

      hotUpdate({ file, modules }) {
        if (!bundler.scripts.names.has(file)) return undefined;
        const { moduleGraph } = this.environment;
        const relinked = bundler.scripts
          .outdated()
          .flatMap((script) => [...(moduleGraph.getModulesByFile(script.replaceAll("\\", "/")) ?? [])]);
        return [...new Set([...modules, ...relinked])];
      },
    },
  };
});

/** Lets a Vite project import `.lua` files, and scripts in the other languages. */
export default function moonlift(options?: PluginOptions): Plugin {
  return plugin(options) as Plugin;
}
