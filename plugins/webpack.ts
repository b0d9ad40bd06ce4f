import { createWebpackPlugin } from "unplugin";
import type { WebpackPluginInstance } from "webpack";
import { Bundler } from "./bundler.js";
import { scriptError } from "./errors.js";
import type { PluginOptions } from "./options.js";
import { ownFiles } from "./own-files.js";
import { preferTerser } from "./webpack-minifier.js";

const plugin = createWebpackPlugin<PluginOptions | undefined, false>((options) => {
  const bundler = new Bundler(options, {
    failure: (errors) => Object.assign(scriptError(errors), { hideStack: true, stack: "" }),
    watch(context, _file, { absent, includeFolders }) {
      const native = context.getNativeBuildContext?.();
      if (native?.framework !== "webpack") return;
      for (const path of absent) native.loaderContext?.addMissingDependency(path);
      for (const folder of includeFolders) native.loaderContext?.addContextDependency(folder);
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
      const { resolve } = compiler.options;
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
