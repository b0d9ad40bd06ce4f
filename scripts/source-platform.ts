import { fileURLToPath } from "node:url";
import type { Plugin } from "esbuild";

/** For a bundle with its own runtime: the package's `#platform` leads into dist/, and so to a second copy. */
export const sourcePlatform: Plugin = {
  name: "source-platform",
  setup(bundler) {
    const path = fileURLToPath(new URL("../runtime/platform/node/index.ts", import.meta.url));
    bundler.onResolve({ filter: /^#platform$/ }, () => ({ path }));
  },
};
