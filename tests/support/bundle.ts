import { basename, join } from "node:path";
import { buildSync } from "esbuild";
import { cacheFolder, projectRoot } from "./paths.js";

/** Builds a TypeScript module for Node itself to load, and gives its path. Vitest's own loader is far slower. */
export function bundled(entry: string) {
  const outfile = join(cacheFolder, "bundles", `${basename(entry, ".ts")}-${process.env.VITEST_POOL_ID}.mjs`);
  buildSync({
    absWorkingDir: projectRoot,
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    banner: { js: requireShim },
  });
  return outfile;
}

const requireShim = 'const require = (await import("node:module")).createRequire(import.meta.url);';
