// The places that cannot read a language's manifest, which docs/front-ends.md lists.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { everyFrontEnd } from "../compiler/driver/languages.js";
import { everyLibrary } from "../dynamic/every-library.js";
import { lua54 } from "../runtime/core/model/dialects.js";
import { projectRoot } from "./support/paths.js";

const read = (name: string) => readFileSync(join(projectRoot, name), "utf8");

test.each(everyFrontEnd)("$title has its entries, its types and its libraries", (language) => {
  const { extension, runtime, hostEntry = runtime, dialect = lua54 } = language;
  const entries = Object.keys(JSON.parse(read("package.json")).exports).map((key) =>
    key.replace(".", "moonlift"),
  );
  expect(entries).toEqual(expect.arrayContaining([runtime, hostEntry]));
  for (const query of ["", "?chunk"])
    expect(read("plugins/client.d.ts")).toContain(`"*${extension}${query}"`);
  expect(everyLibrary(language, dialect)).not.toContain(undefined);
});
