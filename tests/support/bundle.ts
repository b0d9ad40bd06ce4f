import { basename, join } from "node:path";
import { build } from "esbuild";
import { sourcePlatform } from "../../scripts/source-platform.js";
import { cacheFolder, projectRoot } from "./paths.js";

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
    plugins: [sourcePlatform],
  });
  return outfile;
}
