import type { PartialMessage, Plugin } from "esbuild";
import { createEsbuildPlugin } from "unplugin";
import { type Diagnostic, errorsOf } from "../compiler/diagnostics/diagnostic.js";
import { Bundler } from "./bundler.js";
import { watchEveryFile } from "./dependencies.js";
import type { PluginOptions } from "./options.js";
import { parseId, requestFor } from "./requests.js";

function messageOf(
  { message, line, excerpt, highlight, label, hint }: Diagnostic,
  file: string,
): PartialMessage {
  const { start, end } = highlight ?? { start: 0, end: 0 };
  // esbuild counts columns in bytes.
  const [column, length] = [excerpt.slice(0, start), excerpt.slice(start, end)].map((text) =>
    Buffer.byteLength(text),
  );
  const notes = [hint, label].flatMap((text) => (text ? [{ text }] : []));
  return { text: message, location: { file, line, column, length, lineText: excerpt }, notes };
}

const plugin = createEsbuildPlugin<PluginOptions | undefined, false>((options) => {
  const bundler = new Bundler(options, {
    watch: watchEveryFile,
  });

  return {
    ...bundler.plugin(),
    esbuild: {
      loader: "js",
      onLoadFilter: bundler.scripts.names.ids,
      setup(build) {
        const root = build.initialOptions.absWorkingDir ?? process.cwd();
        bundler.configure(root, false);
        // A script outside the project has no node_modules above it.
        build.onResolve({ filter: /^moonlift\// }, ({ path, importer, kind }) =>
          parseId(importer, bundler.scripts.names)
            ? build.resolve(path, { kind, resolveDir: root })
            : undefined,
        );
        // This runs before unplugin's hook, which would report errors without an excerpt.
        build.onLoad({ filter: bundler.scripts.names.ids, namespace: "file" }, ({ path, suffix }) => {
          const request = requestFor(path, suffix, bundler.scripts.names);
          if (!request) return undefined;
          const { diagnostics, links } = bundler.scripts.get(request);
          const errors = errorsOf(diagnostics).map((error) => messageOf(error, path));
          return errors.length > 0 ? { errors, watchFiles: [path, ...links.absent] } : undefined;
        });
      },
    },
  };
});

/** Lets an esbuild build import `.lua` files, and scripts in the other languages. */
export default function moonlift(options?: PluginOptions): Plugin {
  return plugin(options);
}
