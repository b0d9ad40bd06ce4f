import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { node } from "../support/cli.js";
import { bundle, linkedProject } from "./tools.js";

const everyLibrary = `
local doubled = coroutine.wrap(function(text) return text:rep(2) end)("ab")
local parts = setmetatable({ string.format("%d", math.floor(2.5)), utf8.char(65) }, {})
for _, part in ipairs({ type(os.time()), type(debug.traceback()), type(package.path) }) do
  table.insert(parts, part)
end
collectgarbage()
io.write(doubled, " ", table.concat(parts, " "), " ", rawlen(parts) + tonumber("1"), "\\n")
print((pcall(require, "missing")))
`;

test.each([
  { name: "one print", source: 'print("hi")', output: "hi\n", budget: 11_000 },
  {
    name: "every library",
    source: everyLibrary,
    output: "abab 2 A number string string 6\nfalse\n",
    budget: 45_000,
  },
])("$name is at most $budget bytes, minified and gzipped", ({ name, source, output, budget }) => {
  const cwd = linkedProject({ "app.js": 'import "./program.lua";', "program.lua": source });
  for (const tool of ["vite", "webpack", "esbuild"] as const) {
    expect(bundle(tool, cwd, { minifies: true }).status).toBe(0);
    expect(node(["out/app.js"], { cwd }).stdout).toBe(output);
    const { length } = gzipSync(readFileSync(join(cwd, "out/app.js")));
    console.log(`${name}, ${tool}: ${length} bytes`);
    expect.soft(length, tool).toBeLessThanOrEqual(budget);
  }
});
