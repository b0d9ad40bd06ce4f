// Which names and imports stand for one module, and which for two.
import { expect, test } from "vitest";
import { moonlift, node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { join } from "node:path";

function run(cwd: string) {
  const { stdout, stderr } = node(["--import", "moonlift/register", "app.js"], { cwd });
  return stdout + stderr;
}

const counter = (owner: string) => `local M, count = {}, 0
  package.loaded[...] = M
  function M.next() count = count + 1 return "${owner}" .. count end`;

const user = `local eager = require "util"
  return {
    eager = function() return eager.next() end,
    lazy = function() return require("util").next() end,
    optional = select(2, pcall(require, "util")).next,
  }`;

test.each([
  ["library", "app"],
  ["app", "library"],
])("a built library and the app each keep their own util.lua, with the %s first", (...order) => {
  const cwd = temporaryProject({
    "library/package.json": '{ "type": "module" }',
    "library/src/main.lua": user,
    "library/src/util.lua": counter("library"),
    "src/main.lua": user,
    "src/util.lua": counter("app"),
    "app.js": `${order.map((name) => `import ${name} from "${name === "app" ? "./src/main.lua" : "./library/dist/main.js"}";`).join("")}
      for (const way of ["eager", "lazy", "optional", "lazy"]) console.log(library[way](), app[way]());`,
  });
  moonlift(["build", "src/main.lua", "-o", "dist"], { cwd: join(cwd, "library") });
  expect(run(cwd)).toBe("library1 app1\nlibrary2 app2\nlibrary3 app3\nlibrary4 app4\n");
});

test("a module of the same name may be required while the other is loading", () => {
  const cwd = temporaryProject({
    "app.js": 'import "./main.lua";',
    "main.lua": 'print(require "util", require "pack", require "util", package.loaded.util)',
    "util.lua": 'return "app over " .. require "pack"',
    "node_modules/pack/package.json": '{ "name": "pack" }',
    "node_modules/pack/init.lua": 'return (require "util")',
    "node_modules/pack/util.lua": 'return "pack"',
  });
  expect(run(cwd)).toBe("app over pack\tpack\tapp over pack\tapp over pack\n");
});

test.each([
  ["the imported one", "package.loaded[...] = M", ""],
  ["the required one", "", "package.loaded[...] = M"],
])("a cycle that %s breaks gives one table for each module", (_, first, second) => {
  const cwd = temporaryProject({
    "app.js": 'import a from "./a.lua"; import b from "./b.lua"; console.log(a.b === b, b.a === a);',
    "a.lua": `local M = {} ${first} M.b = require "b" return M`,
    "b.lua": `local M = {} ${second} M.a = require "a" return M`,
  });
  expect(run(cwd)).toBe("true true\n");
});
