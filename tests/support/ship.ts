import { basename, join } from "node:path";
import { buildSync } from "esbuild";

/** Makes each module one minified file for Node, with only what it uses of the runtime. Gives their paths. */
export function ship(entries: string[], outdir: string) {
  const names = entries.map((entry) => basename(entry, ".js"));
  buildSync({
    entryPoints: entries.map((entry, index) => ({ in: entry, out: names[index] })),
    outdir,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    logLevel: "error",
  });
  return names.map((name) => join(outdir, `${name}.mjs`));
}
