import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { sourcePlatform } from "./source-platform.js";

/** Writes the command's thread as one script, in its two builds, and the loader that cli/worker/loader.ts describes. */
export async function buildWorker(root: string, dist: string): Promise<void> {
  const bundle = async (entry: string, options: BuildOptions): Promise<string> => {
    const { outputFiles } = await build({
      absWorkingDir: root,
      entryPoints: [entry],
      bundle: true,
      platform: "node",
      target: "es2022",
      logLevel: "warning",
      ...options,
      write: false,
    });
    return outputFiles[0].text;
  };
  const writeScript = async (name: string, plugins: Plugin[]): Promise<string> => {
    const code = await bundle("cli/worker/services.ts", {
      format: "iife",
      minifyWhitespace: true,
      lineLimit: 200,
      globalName: "worker",
      banner: { js: '(function (require, loadWhole) { "use strict";' },
      footer: { js: "return worker; })" },
      plugins: [sourcePlatform, ...plugins],
    });
    // ASCII is read without decoding. esbuild leaves other characters only in regular expressions.
    const script = code.replace(
      /[^\0-\x7f]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
    writeFileSync(join(dist, name), script);
    return script;
  };
  const onlyLua5: Plugin = {
    name: "only-lua5",
    setup(bundler) {
      const replaced = ["compiler/driver/languages.js", "dynamic/index.js"].map((file) => join(root, file));
      bundler.onResolve({ filter: /\/(languages|index)\.js$/ }, ({ path, resolveDir }) =>
        replaced.includes(join(resolveDir, path))
          ? { path: join(root, "cli/worker/only-lua5.ts") }
          : undefined,
      );
    },
  };
  const scripts = await Promise.all([
    writeScript("cli-all-languages.cjs", []),
    writeScript("cli-lua5.cjs", [onlyLua5]),
  ]);
  const define = { BUILD: JSON.stringify(createHash("sha256").update(scripts.join()).digest("hex")) };
  writeFileSync(
    join(dist, "cli-worker.cjs"),
    await bundle("cli/worker/loader.ts", { format: "cjs", define }),
  );
}
