import { expect, test } from "vitest";
import { moonlift, node } from "../support/cli.js";
import { temporaryFolder, temporaryProject } from "../support/folder.js";

test("an uncaught error is reported in the version's words", () => {
  const cwd = temporaryFolder({ "main.lua": "print(1)\r\nmissing()\r\n" });
  const { status, stdout, stderr } = moonlift(["run", "--lua", "4.0", "main.lua"], { cwd });
  expect([status, stdout]).toEqual([1, "1\n"]);
  expect(stderr).toContain("attempt to call global `missing' (a nil value)");
  expect(stderr).toMatch(/line 2|:2\b/);
});

test("--block-comments holds for dofile and dostring too", () => {
  const cwd = temporaryProject({
    "main.lua": '--[[ a\nb ]]\ndofile("other.lua")\ndostring("--[[ a\\nb ]] print(2)")',
    "other.lua": "--[[ a\nb ]] print(1)",
  });
  const flags = ["--lua", "4.0", "--block-comments", "main.lua"];
  expect(moonlift(["run", ...flags], { cwd }).stdout).toBe("1\n2\n");
  expect(moonlift(["build", ...flags, "-o", "out"], { cwd }).status).toBe(0);
  expect(node(["out/main.js"], { cwd }).stdout).toBe("1\n2\n");
});

test("check knows the version's library", () => {
  const cwd = temporaryFolder({ "main.lua": 'print(strlen("a"), strlenn("a"))' });
  const { stdout, stderr } = moonlift(["check", "--lua", "3.2", "main.lua"], { cwd });
  expect((stdout + stderr).match(/'strlenn?'/)?.[0]).toBe("'strlenn'");
});

test("a built module exports its functions, and maps a stack to its lines", () => {
  const cwd = temporaryProject({
    "shapes.lua": "local M = {}\nfunction M.area(side)\n  return side * side\nend\nreturn M",
    "use.js": `import { area } from "./out/shapes.js";
      console.log(area(3));
      try { area({}); } catch (error) { console.log(error.stack); }`,
  });
  expect(moonlift(["build", "--lua", "4.0", "shapes.lua", "-o", "out"], { cwd }).status).toBe(0);
  expect(node(["--enable-source-maps", "use.js"], { cwd }).stdout).toMatch(/^9\n.*shapes\.lua:3/s);
});

test("a build of Lua 5.0 takes along what it requires", () => {
  const cwd = temporaryProject({ "main.lua": 'require "other" print(answer)', "other.lua": "answer = 42" });
  expect(moonlift(["build", "--lua", "5.0", "main.lua", "-o", "out"], { cwd }).status).toBe(0);
  expect(node(["main.js"], { cwd: `${cwd}/out` }).stdout).toBe("42\n");
});

test("the prompt takes a statement over several lines", () => {
  const input = "function f(x)\nreturn x < 2\nend\nprint(f(1), f(2))\n";
  expect(moonlift(["repl", "--lua", "4.0"], { input }).stdout).toContain("1\tnil\n");
});
