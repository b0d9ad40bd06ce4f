import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readSource } from "../../compiler/source/source-file.js";
import { lua51, lua52, lua53, lua54 } from "../../runtime/core/model/dialects.js";
import { execute } from "../support/cli.js";
import { missingPackages } from "../support/program-files.js";
import { isInstalled } from "../support/reference.js";
import { ourError, referenceErrors } from "./syntax-errors.js";

const packages = readFileSync(new URL("packages.txt", import.meta.url), "utf8")
  .trim()
  .split("\n");
const dialects = [lua51, lua52, lua53, lua54].filter(({ name }) => isInstalled(`lua${name}`));

test.for(packages)("every file of %s is accepted or refused as by each version of Lua", (name, { skip }) => {
  skip(dialects.length === 0 || missingPackages({ packages: [name] }).length > 0, `needs Lua and ${name}`);
  const paths = execute("dpkg-query", ["-L", name]).stdout.match(/^.*\.lua$/gm)!;
  const sources = [...new Set(paths.map((path) => readSource(readFileSync(path), path).bytes))];
  expect(sources.length).toBeGreaterThan(0);
  for (const dialect of dialects) {
    expect(sources.map((source) => ourError(source, dialect))).toEqual(referenceErrors(sources, dialect));
  }
});
