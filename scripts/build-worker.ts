import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { sourcePlatform } from "./source-platform.js";

/** Writes the command's thread as one script, and the loader that cli/worker/loader.ts describes. */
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
  const code = await bundle("cli/worker/services.ts", {
    format: "iife",
    minifyWhitespace: true,
    lineLimit: 200,
    globalName: "worker",
    banner: { js: '(function (require) { "use strict";' },
    footer: { js: "return worker; })" },
    plugins: [sourcePlatform],
  });
  // ASCII is read without decoding. esbuild leaves other characters only in regular expressions.
  const script = code.replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const define = { BUILD: JSON.stringify(createHash("sha256").update(script).digest("hex")) };
  writeFileSync(join(dist, "cli-worker.script"), script);
  writeFileSync(
    join(dist, "cli-worker.cjs"),
    await bundle("cli/worker/loader.ts", { format: "cjs", define }),
  );
}
