import { createRequire } from "node:module";
import { join } from "node:path";
import type { WebpackCompiler, WebpackPluginInstance } from "unplugin";

/** The plugin through which webpack minifies, in a release that has a minifier of its own. */
function minimizerPlugin(context: string): (new (options: object) => WebpackPluginInstance) | undefined {
  try {
    const minifier = createRequire(join(context, "index.js")).resolve("webpack/lib/javascript/jsMinify");
    const require = createRequire(minifier);
    require.resolve("terser");
    return require("minimizer-webpack-plugin");
  } catch {
    return undefined;
  }
}

/**
 * The minifier that is webpack 5.114's default changes what compiled scripts do: it gives an `else` to the wrong
 * `if`, and loses calls and variables as it inlines. Terser, its earlier default, is still installed with it.
 * A choice that the project has made stays.
 */
export function preferTerser({ context, options: { optimization } }: WebpackCompiler): void {
  if (optimization.minimizeOptions?.javascript !== undefined) return;
  const terser: WebpackPluginInstance = {
    apply(compiler) {
      const Plugin = minimizerPlugin(context);
      if (Plugin) new Plugin({ minimizerOptions: { compress: { passes: 2 } } }).apply(compiler);
    },
  };
  // A minimizer leaves alone what an earlier one has done.
  optimization.minimizer = (optimization.minimizer ?? ["..."]).flatMap((each) =>
    each === "..." ? [terser, each] : [each],
  );
}
