// Imports run one way, as docs/architecture.md says. Those of types count too.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { projectRoot } from "./support/paths.js";

const layers = { runtime: 0, compiler: 1, dynamic: 2, linker: 2, plugins: 3, cli: 3 };

const patterns = Object.keys(layers).map((folder) => `${folder}/**/*.ts`);
const imports = globSync(patterns, { cwd: projectRoot }).flatMap((file) => {
  const source = readFileSync(join(projectRoot, file), "utf8");
  const from = posix.dirname(file);
  return [...source.matchAll(/(?:from |import\(?\s*)"(\.[^"]+\.js|#platform)"/g)].map(([, specifier]) => {
    const to =
      specifier === "#platform" ? "runtime/platform/node" : posix.dirname(posix.join(from, specifier));
    return { file, from, to, target: posix.join(from, specifier).replace(/js$/, "ts") };
  });
});

function reachableFrom(folder: string) {
  const reached = new Set([folder]);
  for (const each of reached) {
    for (const { from, to } of imports) if (from === each) reached.add(to);
  }
  return reached;
}

test("each top folder imports only from lower layers", () => {
  expect(imports).not.toEqual([]);
  const upward = imports.filter(({ from, to }) => {
    const [importer, imported] = [from, to].map((folder) => folder.split("/")[0]);
    return importer !== imported && !(layers[imported] < layers[importer]);
  });
  expect(upward).toEqual([]);
});

test("no import between folders is part of a cycle", () => {
  const folders = new Set(imports.map(({ to }) => to));
  const reach = new Map([...folders].map((folder) => [folder, reachableFrom(folder)]));
  expect(imports.filter(({ from, to }) => from !== to && reach.get(to)!.has(from))).toEqual([]);
});

test("no file of the lowering is part of a cycle", () => {
  let left = imports.filter(({ file }) => file.startsWith("compiler/lower/"));
  for (let count = Infinity; left.length < count;) {
    count = left.length;
    const importers = new Set(left.map(({ file }) => file));
    left = left.filter(({ target }) => importers.has(target));
  }
  expect(left).toEqual([]);
});

test.each([
  ["compiler/lower", ["chunk.ts"]],
  ["runtime/core", []],
  ["runtime/host", []],
])("%s keeps its files in sub-folders", (folder, loose) => {
  expect(globSync("*.ts", { cwd: join(projectRoot, folder) })).toEqual(loose);
});
