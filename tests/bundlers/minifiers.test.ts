// Compiled code and the runtime, through each minifier that a supported bundler uses.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";
import { build, transform } from "esbuild";
import { minify } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { moonlift, node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";
import { findPrograms } from "../support/program-files.js";

const require = createRequire(import.meta.url);
const isLongRun = import.meta.env.MODE === "long";
const timeout = 1_800_000;

const twoPasses = () => ({ module: true, compress: { passes: 2 } });
const minifiers: Record<string, (code: string) => Promise<{ code: string }>> = {
  webpack: (code) => require("webpack/lib/javascript/jsMinify")({ "a.js": code }, undefined, twoPasses()),
  Terser: (code) => require("terser").minify(code, twoPasses()),
  Oxc: (code) => minify("a.js", code, { module: true }),
  esbuild: (code) => transform(code, { minify: true, format: "esm" }),
};

const own = findPrograms(join(import.meta.dirname, "minified"));
/** Levels above the caller come from JavaScript's stack, which only a source map leads back to Lua. */
const readsStack = /traceback|getinfo|[gs]etfenv|, *([3-9]|level)\)/;
const corpus = findPrograms(join(projectRoot, "tests/programs")).filter(({ path, isBuildable, lua }) => {
  const isShort = /keyword-like-names|yield-in-metamethods-and-iterators/.test(path);
  return isLongRun ? isBuildable && lua === "5.4" && !readsStack.test(readFileSync(path, "latin1")) : isShort;
});
const programs = [...own, ...corpus].map((program) => ({
  ...program,
  entry: relative(projectRoot, program.path).replace(/\.\w+$/, ".js"),
}));

const project = temporaryProject({}, afterAll);
let bundle: { path: string; text: string }[];

beforeAll(async () => {
  for (const folder of new Set(programs.map((program) => program.folder))) {
    const names = programs.filter((program) => program.folder === folder).map(({ name }) => name);
    const output = join(project, relative(projectRoot, folder));
    const { status, stderr } = moonlift(["build", ...names, "-o", output], { cwd: folder });
    expect(status, stderr).toBe(0);
  }
  const { outputFiles } = await build({
    absWorkingDir: project,
    entryPoints: programs.map(({ entry }) => entry),
    outdir: "bundle",
    outbase: ".",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    // The other bundlers' tests minify the runtime, which is most of the work.
    external: isLongRun ? [] : ["moonlift"],
    write: false,
  });
  bundle = outputFiles;
}, timeout);

test.each(Object.keys(minifiers))(
  "%s keeps the meaning of every program",
  async (name) => {
    for (const { path, text } of bundle) {
      const file = join(project, name, relative(join(project, "bundle"), path));
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, (await minifiers[name](text)).code);
    }
    const wrong = programs.flatMap(({ entry, folder, expectedPath }) => {
      const { stdout, stderr } = node([join(project, name, entry)], {
        cwd: folder,
        encoding: "latin1",
        timeout: 60_000,
      });
      return stdout === readFileSync(expectedPath, "latin1")
        ? []
        : `${entry} ${/^\w*Error.*/m.exec(stderr) ?? ""}`;
    });
    expect(wrong).toEqual([]);
  },
  timeout,
);
