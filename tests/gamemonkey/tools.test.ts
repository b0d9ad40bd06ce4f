import { join } from "node:path";
import { build } from "esbuild";
import lua from "moonlift/esbuild";
import { expect, test } from "vitest";
import { moonlift, node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";

const files = {
  "ai.gm": `thread(function() { sleep(2); print("awake"); });
    return { range = 8, halve = function(n) { return doString("global two = 2;") && n / two; } };`,
  "rules.lua": "return { apply = function(step, n) return step(n) + load 'return 100'() end }",
  "lua-only.js": `import "moonlift/runtime"; import { apply } from "./rules.lua"; console.log(apply(Number, 1));`,
  "app.js": `import { defaultState } from "moonlift/runtime";
    import ai, { halve } from "./ai.gm";
    import { apply } from "./rules.lua";
    console.log(ai.range, apply(halve, 7));
    for (const seconds of [0, 2]) defaultState("gamemonkey").scheduler.advance(seconds);`,
};

async function bundle(cwd: string, entry: string) {
  const options = {
    bundle: true,
    format: "esm",
    platform: "node",
    write: false,
    logLevel: "silent",
  } as const;
  const { outputFiles } = await build({
    ...options,
    absWorkingDir: cwd,
    entryPoints: [join(cwd, entry)],
    plugins: [lua({ declarations: false })],
  });
  return outputFiles[0].text;
}

test("the Node loader imports both languages", () => {
  const { stdout, stderr } = node(["--import", "moonlift/register", "app.js"], {
    cwd: temporaryProject(files),
  });
  expect(stdout, stderr).toBe("8 103\nawake \n");
});

test("a bundler does too, and leaves GameMonkey out of a Lua program that holds the compiler", async () => {
  const cwd = temporaryProject(files);
  const [both, luaOnly] = [await bundle(cwd, "app.js"), await bundle(cwd, "lua-only.js")];
  expect(node(["--input-type=module"], { input: both }).stdout).toBe("8 103\nawake \n");
  for (const word of ["tableDuplicate", "dowhile", "getdot failed"]) {
    expect([both.includes(word), luaOnly.includes(word)], word).toEqual([true, false]);
  }
});

test("run passes arguments, goes on after a thread's error, and then fails", () => {
  const cwd = temporaryProject({
    "a.gm": "thread(function() {\n  this.x = 1;\n});\nsleep(3600);\nprint(arg[0], this);",
  });
  const { status, stdout, stderr } = moonlift(["run", "a.gm", "first"], { cwd });
  expect([status, stdout]).toEqual([1, "first null \n"]);
  expect(stderr).toContain("a.gm:2: setdot failed for 'x'");
});

test("check names the file, line and column", () => {
  const cwd = temporaryProject({ "good.gm": "print(1);", "bad.gm": "x = 1;\nif (x = 2) {}" });
  const { status, stdout, stderr } = moonlift(["check", "."], { cwd });
  expect(status).toBe(1);
  expect(stdout + stderr).toContain("bad.gm:2:7");
});

test("the source map of a built program leads to the script's lines", () => {
  const cwd = temporaryProject({ "a.gm": "global f = function(t) {\n  return t.x.y;\n};\n\nf({});" });
  moonlift(["build", "a.gm", "-o", "out"], { cwd });
  const { stderr } = node(["--enable-source-maps", "out/a.js"], { cwd });
  expect(stderr).toMatch(/at .*a\.gm:2:.*\n.*a\.gm:5:/);
});
