import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { node } from "../support/cli.js";
import { projectRoot } from "../support/paths.js";
import {
  bundle,
  expectedOutput,
  linkedProject,
  projectFiles,
  readFolder,
  scriptFrames,
  tools,
} from "./tools.js";

describe.each(tools)("%s", (tool) => {
  test("bundles a program that runs without eval, with maps and no trace of its folder", () => {
    const cwd = linkedProject();
    const { status, log } = bundle(tool, cwd, { minifies: true });
    expect(status, log).toBe(0);
    expect(log).not.toMatch(/warning|circular/i);

    const flags = ["--enable-source-maps", "--disallow-code-generation-from-strings"];
    const { stdout, stderr } = node([...flags, "out/app.js"], { cwd });
    expect(stdout).toBe(expectedOutput);
    expect(scriptFrames(stderr)).toEqual(["game.lua:16", "game.lua:21", "game.lua:26"]);

    const output = readFolder(join(cwd, "out"));
    expect(JSON.parse(output["app.js.map"]).sourcesContent).toContain(projectFiles["src/game.lua"]);
    expect(output["app.js.map"]).not.toContain(cwd);
    for (const text of [cwd, projectRoot, '"node:'])
      expect(output["app.js"].includes(text), text).toBe(false);
  });

  test("gives the same output in any folder", () => {
    const [first, second] = [linkedProject(), linkedProject()].map((cwd) => {
      bundle(tool, cwd);
      return readFolder(join(cwd, "out"));
    });
    expect(first).toEqual(second);
  });

  test("fails at a syntax error, with its Lua position and no stack", () => {
    const { status, log } = bundle(
      tool,
      linkedProject({ "src/shapes/square.lua": "local a = 1\nif a != 2 then end" }),
    );
    expect(status).toBe(1);
    expect(log).toMatch(/square\.lua:2:[56]/);
    expect(log).toContain("if a != 2 then end");
    expect(log).not.toMatch(/dist\/shared-/);
  });

  test("follows relative names, and takes an optional module that cannot run", () => {
    const cwd = linkedProject({
      "app.js": 'import kit from "./kit/init.lua"; console.log(kit);',
      "kit/init.lua": 'return require(... .. ".part")',
      "kit/part.lua":
        'return select(2, pcall(require, (...):match(".*%.") .. "fast")):match("\'ffi\' not found")',
      "kit/fast.lua": 'require "ffi"',
    });
    expect(bundle(tool, cwd)).toMatchObject({ status: 0 });
    expect(node(["out/app.js"], { cwd }).stdout).toBe("'ffi' not found\n");
  });

  test("takes a saved file with an odd name, and brings the compiler with a notice", () => {
    const cwd = linkedProject({
      "app.js": 'import "./my scripts/größe (1).LUA";',
      "my scripts/größe (1).LUA": Buffer.from('\ufeffprint(load("return " .. 6 * 7)(), "é")\r\n', "utf16le"),
    });
    const { status, log } = bundle(tool, cwd);
    expect(status, log).toBe(0);
    expect(log).toContain("imports the compiler");
    expect(node(["out/app.js"], { cwd }).stdout).toBe("42\té\n");
  });
});

test.each(["vite", "esbuild"] as const)(
  "%s fails at a missing module, and lists the places tried",
  (tool) => {
    const { status, log } = bundle(tool, linkedProject({ "src/never.lua": 'require "no.such"' }));
    expect(status).toBe(1);
    for (const text of ["'no.such' not found", "vendor/no/such.lua", "src/no/such/init.lua"]) {
      expect(log).toContain(text);
    }
  },
);

test("webpack's production mode keeps the meaning of scripts that its own minifier changes", () => {
  const names = ["keyword-like-names", "yield-in-metamethods-and-iterators"];
  const read = (file: string) => readFileSync(join(projectRoot, "tests/programs/conformance", file), "utf8");
  const cwd = linkedProject({
    ...Object.fromEntries(names.map((name) => [`${name}.lua`, read(`${name}.lua`)])),
    "app.js": names.map((name) => `import "./${name}.lua";`).join(""),
  });
  bundle("webpack", cwd, { minifies: true });
  expect(node(["out/app.js"], { cwd }).stdout).toBe(names.map((name) => read(`${name}.out`)).join(""));
});
