import { createEsbuildPlugin, type EsbuildPlugin } from "unplugin";
import { Bundler, scriptIds } from "./bundler.js";
import type { PluginOptions } from "./options.js";
import { parseId } from "./scripts.js";

const plugin = createEsbuildPlugin<PluginOptions | undefined, false>((options) => {
  const bundler = new Bundler(options, {
    fail(context, errors, id) {
      for (const { message, line, column, hint } of errors) {
        context.error({
          message: hint ? `${message} (${hint})` : message,
          loc: { file: id, line, column: column - 1 },
        });
      }
    },
    watch(context, file, { absent }) {
      for (const path of [file, ...absent]) context.addWatchFile(path);
    },
  });

  return {
    ...bundler.plugin(),
    esbuild: {
      loader: "js",
      onLoadFilter: scriptIds,
      setup(build) {
        const root = build.initialOptions.absWorkingDir ?? process.cwd();
        bundler.configure(root, false);
        // A script outside the project has no node_modules above it.
        build.onResolve({ filter: /^moonlift\// }, ({ path, importer, kind }) =>
          parseId(importer) ? build.resolve(path, { kind, resolveDir: root }) : undefined,
        );
      },
    },
  };
});

/** Lets an esbuild build import `.lua` and `.gm` files. */
export default function moonlift(options?: PluginOptions): EsbuildPlugin {
  return plugin(options);
}
