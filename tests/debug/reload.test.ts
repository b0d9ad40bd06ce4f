// A reload keeps a script's top-level variables, however the code holds them.
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";

const version = (step: number, extra: string) => `${extra}
  local count, STEP = 0, ${step}
  local function bump() count = count + STEP return count end
  local M = { bump = bump }
  function M.keep() return function() return count, STEP, bump() end end
  return M`;

const driver = `
  import { allResults, createState } from "moonlift/runtime";
  import first from "./first.js";
  import second from "./second.js";
  const state = createState();
  const module = state.run(first);
  const [old, kept] = [module.bump, module.keep()];
  old();
  state.reload(second);
  console.log(module.bump(), old(), ...allResults(kept)());`;

test.each([
  ["readable code", { optimize: "readable" }, ""],
  ["the debug mode", { debug: true }, ""],
  ["code with cells", {}, "local _ = debug.getupvalue"],
])("%s", (_, options, extra) => {
  const module = (step: number, more: string) =>
    compile(version(step, extra + more), { ...options, name: "game.lua", reloadable: true, chunk: true })
      .code;
  const added = " local a = 1 local function added() return a end";
  const cwd = temporaryProject({
    "first.js": module(1, ""),
    "second.js": module(10, added),
    "driver.js": driver,
  });
  expect(node(["driver.js"], { cwd })).toEqual({ status: 0, stdout: "11 21 21 10 31\n", stderr: "" });
});
