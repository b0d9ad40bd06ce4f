import { compile, compileChunk } from "moonlift";
import { awaitHotChunk, followChunk, hotChunk, importChunk } from "moonlift/runtime/v1";
import { expect, test } from "vitest";
import { node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";

test.each([
  [`p:await()`, true],
  [`local js = require "js" return js.await(p)`, true],
  [`local await = require("js").await await(p)`, true],
  [`local function await(p) return p:await() end await(p)`, true],
  [`local M = {} function M.get() return p:await() end local function main() M.get() end pcall(main)`, true],
  [`local M = { await = function(p) return p:await() end } M.await(p)`, true],
  [`pcall(function() p:await() end)`, true],
  [`return { get = function() return p:await() end }`, false],
  [`local js = require "js" js.async(function() p:await() end)()`, false],
  [`button:addEventListener("click", function() p:await() end)`, false],
  [`local Future = {} function Future:await() return 1 end Future:await()`, false],
])("whether %s makes the module async", async (source, expected) => {
  const { transform } = await import("esbuild");
  const asScript = transform(compile(source).code, { format: "iife", logLevel: "silent" });
  expect(
    await asScript.then(
      () => false,
      (error) => /Top-level await/.test(error.message),
    ),
  ).toBe(expected);
});

const prelude = `local js = require "js"
  local function soon(value) return js.Promise(function(resolve) js.setTimeout(resolve, 1, value) end) end\n`;

function output(files: Record<string, string>) {
  const { stdout, stderr } = node(["--import", "moonlift/register", "main.js", "word"], {
    cwd: temporaryProject(files),
  });
  return stdout + stderr;
}

test("importers wait for a module's top level, and see its errors", () => {
  const files = {
    "config.lua": `${prelude} return { port = soon(80):await() }`,
    "program.lua": `${prelude} print(soon(...):await())`,
    "broken.lua": `${prelude} soon():await() error "late"`,
    "main.js": `import { port } from "./config.lua"; console.log(port);
      await import("./program.lua");
      await import("./broken.lua").catch((error) => console.log(error.name, error.message));`,
  };
  expect(output(files)).toBe("80\nword\nLuaError broken.lua:3: late\n");
});

test("a module that two importers require awaits once", () => {
  const files = {
    "config.lua": `${prelude} print "loading" return { port = soon(80):await(), get = function(n) return soon(n):await() end }`,
    "a.lua": `return { a = require("config").port }`,
    "b.lua": `local config = require "config" return { b = config.get(config.port + 1) }`,
    "main.js": `import { a } from "./a.lua"; import { b } from "./b.lua"; import config from "./config.lua";
      console.log(a, b, config.port);`,
  };
  expect(output(files)).toBe("loading\n80 81 80\n");
});

test("in a hot update the edited version awaits too, and keeps the data", async () => {
  async function evaluate(step: string) {
    const source = `${prelude} local M, step = { count = 0 }, soon(${step}):await()
      function M.next() M.count = M.count + step return M.count end
      return M, assert(step)`;
    const chunk = hotChunk(compileChunk(source, { name: "counter.lua", reloadable: true }), step);
    await awaitHotChunk(chunk);
    followChunk(chunk, () => {});
    return importChunk(chunk) as { next(): number };
  }
  const counter = await evaluate("1");
  expect(counter.next()).toBe(1);
  await expect(evaluate("false")).rejects.toThrow("assertion failed");
  expect(counter.next()).toBe(2);
  await evaluate("100");
  expect(counter.next()).toBe(102);
});
