// The places that cannot read a language's manifest. This test finds each folder's manifests, and names the rows that they lack.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { everyFrontEnd } from "../compiler/driver/languages.js";
import { everyLibrary } from "../dynamic/every-library.js";
import { lua54 } from "../runtime/core/model/dialects.js";
import { languageDialects } from "../runtime/languages/dialects.js";
import { projectRoot } from "./support/paths.js";

const read = (name: string) => readFileSync(join(projectRoot, name), "utf8");

function missingRows({ name, extension, runtime, hostEntry = runtime, compiling }) {
  const rows: string[] = [];
  const need = (file: string, row: string, isThere = read(file).includes(row)) => {
    if (!isThere) rows.push(`${file}: ${row}`);
  };
  const isListed = everyFrontEnd.some((language) => language.runtime === runtime);
  need("compiler/driver/languages.ts", `the manifest of ${name}`, isListed);
  need("runtime/languages/dialects.ts", `the dialect of ${name}`, name === "lua" || name in languageDialects);
  for (const entry of new Set([runtime, hostEntry])) {
    need("package.json", `"${entry.replace("moonlift", ".")}"`);
    need("tests/exports.json", `"${entry}"`);
  }
  for (const query of ["", "?chunk"]) need("plugins/client.d.ts", `declare module "*${extension}${query}"`);
  for (const file of compiling
    ? ["dynamic/index.ts", "dynamic/every-library.ts", "cli/worker/only-lua5.ts"]
    : [])
    need(file, compiling.library);
  return rows;
}

const files = globSync("compiler/languages/*/language.ts", { cwd: projectRoot, absolute: true });
const modules = await Promise.all(files.map((file) => import(file)));
const manifests = [...modules.flatMap(Object.values), ...everyFrontEnd];

test.each([...new Map(manifests.map((language) => [language.runtime, language]))])(
  "the language of %s has its rows and its libraries",
  (_, language) => {
    expect(missingRows(language)).toEqual([]);
    expect(everyLibrary(language, language.dialect ?? lua54)).not.toContain(undefined);
  },
);

test("a new language is told of each row, and the manual names each file", () => {
  const compiling = { library: "forthLoadLibrary" };
  const rows = missingRows({ name: "forth", extension: ".fs", runtime: "moonlift/forth/v1", compiling });
  expect(rows).toHaveLength(9);
  expect(rows).toContain('package.json: "./forth/v1"');
  for (const row of rows) expect(read("docs/front-ends.md")).toContain(`\`${row.split(":")[0]}\``);
});
