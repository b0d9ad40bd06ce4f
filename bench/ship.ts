import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { type BuildOptions, buildSync } from "esbuild";
import { benchPath } from "./engines.js";

export const gzippedSize = (content: string | Uint8Array): number => gzipSync(content, { level: 9 }).length;

/** Runs `moonlift build` in `cwd`. Its output is inside this package, and so imports this package's runtime. */
export function buildScripts(cwd: string, words: string[], output: string): void {
  const command = [benchPath("../dist/cli.js"), "build", ...words, "-o", output];
  execFileSync(process.execPath, command, { cwd, stdio: ["ignore", "ignore", "pipe"] });
}

/** One minified file, as a user ships it. */
export function bundle(options: BuildOptions): { text: string; inputs: string[] } {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: benchPath("."),
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    logLevel: "error",
    ...options,
    write: false,
    metafile: true,
  });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs).map(benchPath) };
}
