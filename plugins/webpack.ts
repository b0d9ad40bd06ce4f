import { createWebpackPlugin } from "unplugin";
import type { WebpackPluginInstance } from "webpack";
import { compilerDigest } from "../linker/build/installation.js";
import { digest } from "../linker/files.js";
import { Bundler } from "./bundler.js";
import { trackDependencies } from "./dependencies.js";
import { webpackError } from "./errors.js";
import type { PluginOptions } from "./options.js";
import { ownFiles } from "./own-files.js";
import { preferTerser } from "./webpack-minifier.js";

const plugin = createWebpackPlugin<PluginOptions | undefined, false>((options) => {
  const bundler = new Bundler(options, {
    failure: webpackError,
    watch(context, _file, links) {
      const native = context.getNativeBuildContext?.();
      if (native?.framework === "webpack" && native.loaderContext)
        trackDependencies(native.loaderContext, links);
    },
    // webpack makes it relative to the project.
    mapSource: (file) => file,
  });

  return {
    ...bundler.plugin(),
    webpack(compiler) {
      bundler.configure(compiler.context, false);
      preferTerser(compiler);
      // The dev server adds its plugin after ours.
      compiler.hooks.thisCompilation.tap("moonlift", () => {
        const isHot = compiler.hooks.compilation.taps.some(
          ({ name }) => name === "HotModuleReplacementPlugin",
        );
        if (isHot !== bundler.isHot) bundler.configure(compiler.context, isHot);
      });
      const { cache, resolve } = compiler.options;
      // webpack would keep a script as it was compiled under other options, or for a dev server.
      if (cache && cache.type === "filesystem") {
        const settings = JSON.stringify([options, process.env.WEBPACK_SERVE]);
        cache.version = digest(cache.version ?? "", settings, compilerDigest());
      }
      const fallbacks = [...ownFiles].map(([name, alias]) => ({ name, alias, onlyModule: true }));
      resolve.fallback = Array.isArray(resolve.fallback)
        ? [...resolve.fallback, ...fallbacks]
        : {
            ...Object.fromEntries(fallbacks.map(({ name, alias }) => [`${name}$`, alias])),
            ...resolve.fallback,
          };
    },
  };
});

/** Lets a webpack build import `.lua` files, and scripts in the other languages. */
export default function moonlift(options?: PluginOptions): WebpackPluginInstance {
  return plugin(options);
}
