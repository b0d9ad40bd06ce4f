import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { ship } from "../support/ship.js";

const importer = 'import { a } from "./module.js"; console.log(a);';
const host = `import { createState } from "moonlift/runtime";
  import chunk from "./chunk.js";
  console.log(createState().run(chunk).a);`;

function bundleOf(main: string) {
  const source = "return { a = 1 }";
  const cwd = temporaryProject({
    "main.js": main,
    "module.js": compile(source).code,
    "chunk.js": compile(source, { chunk: true }).code,
  });
  const [bundle] = ship([join(cwd, "main.js")], join(cwd, "out"));
  expect(node([bundle]).stdout).toBe("1\n");
  return readFileSync(bundle, "utf8");
}

test.each([
  { name: "a module with exports", main: importer, budget: 25_400 },
  { name: "a host that makes a state", main: host, budget: 34_000 },
])("$name is at most $budget bytes, minified and gzipped", ({ name, main, budget }) => {
  const { length } = gzipSync(bundleOf(main));
  console.log(`${name}: ${length} bytes`);
  expect(length).toBeLessThanOrEqual(budget);
});

test("an imported module bundles neither the sandbox, nor limits, nor arithmetic that it does not do", () => {
  const [imported, hosted] = [importer, host].map(bundleOf);
  for (const mark of ["copyWithin", "limit exceeded"]) {
    expect(hosted).toContain(mark);
    expect(imported).not.toContain(mark);
  }
  expect(imported).not.toContain("perform arithmetic on");
});
