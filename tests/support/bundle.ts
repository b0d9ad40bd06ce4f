import { basename, join } from "node:path";
import { build, type Plugin } from "esbuild";
import { cacheFolder, projectRoot } from "./paths.js";

/** The package's own `#platform` leads into dist/, and so to a second copy of the runtime. */
const platformFromSource: Plugin = {
  name: "platform-from-source",
  setup(bundler) {
    bundler.onResolve({ filter: /^#platform$/ }, () => ({
      path: join(projectRoot, "runtime/platform/node.ts"),
    }));
  },
};

/** Builds a TypeScript module for Node itself to load, and gives its path. Vitest's own loader is far slower. */
export async function bundled(entry: string) {
  const outfile = join(cacheFolder, "bundles", `${basename(entry, ".ts")}-${process.env.VITEST_POOL_ID}.mjs`);
  await build({
    absWorkingDir: projectRoot,
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
    plugins: [platformFromSource],
  });
  return outfile;
}
