// What each tool does under settings other than its defaults.
import { existsSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { node } from "../support/cli.js";
import { projectRoot } from "../support/paths.js";
import { bundle, expectedOutput, linkedProject } from "./tools.js";

describe("Rollup", () => {
  function build(options: string, settings: string) {
    const cwd = linkedProject({
      "main.lua": 'print(os.getenv("GREETING")) assert(io.open("written.txt", "w")):close()',
      "rollup.config.js": `import lua from "moonlift/rollup";
        export default { input: "main.lua", plugins: [lua(${options})], ${settings} };`,
    });
    const { log } = bundle("rollup", cwd);
    const { stdout } = node([existsSync(join(cwd, "out.cjs")) ? "out.cjs" : "out.js"], {
      cwd,
      env: { GREETING: "hi" },
    });
    return {
      stdout,
      isWritten: existsSync(join(cwd, "written.txt")),
      warns: log.includes("option platform"),
    };
  }
  const asModule = 'output: { file: "out.js" }';

  test.each([
    ["", 'output: { file: "out.cjs", format: "cjs" }'],
    ["", `external: [/^node:/], ${asModule}`],
    ['{ platform: "node" }', asModule],
  ])("builds for Node with lua(%s) and %s", (options, settings) => {
    expect(build(options, settings)).toEqual({ stdout: "hi\n", isWritten: true, warns: false });
  });

  test("warns that it builds for browsers, unless that was asked for", () => {
    expect(build("", asModule)).toEqual({ stdout: "nil\n", isWritten: false, warns: true });
    expect(build('{ platform: "browser" }', asModule)).toMatchObject({ warns: false });
  });
});

describe("webpack", () => {
  const configuration = (settings: string) => `import lua from "moonlift/webpack";
    import options from "./options.js";
    export default {
      mode: "development", devtool: false, entry: "./app.js",
      output: { path: import.meta.dirname + "/out", filename: "app.js" },
      ${settings}
    };`;

  function run(cwd: string) {
    const { status, log } = bundle("webpack", cwd);
    expect(status, log).toBe(0);
    return node(["out/app.js"], { cwd }).stdout;
  }

  test("its cache follows a module that moves, and a change of options", () => {
    const cwd = linkedProject({
      "webpack.config.js": configuration('plugins: [lua(options)], cache: { type: "filesystem" }'),
      "app.js": 'import "./main.lua";',
      "main.lua": 'print(require "util", _VERSION)',
      "util.lua": 'return "found"',
    });
    expect(run(cwd)).toBe("found\tLua 5.4\n");
    mkdirSync(join(cwd, "util"));
    renameSync(join(cwd, "util.lua"), join(cwd, "util/init.lua"));
    expect(run(cwd)).toBe("found\tLua 5.4\n");
    writeFileSync(join(cwd, "options.js"), 'export default { lua: "5.1" };');
    expect(run(cwd)).toBe("found\tLua 5.1\n");
  });

  test("takes the plain loader in place of the plugin", () => {
    const rules = 'module: { rules: [{ test: /\\.lua$/, loader: "moonlift/loader", options }] }';
    expect(run(linkedProject({ "webpack.config.js": configuration(rules) }))).toBe(expectedOutput);
  });
});

test("Vitest runs scripts afresh after resetModules, and loads a package's scripts", () => {
  const cwd = linkedProject({
    "package.json": '{ "type": "module", "moonlift": {}, "dependencies": { "dependency": "1" } }',
    "node_modules/dependency/package.json": '{ "name": "dependency", "type": "module", "main": "index.js" }',
    "node_modules/dependency/index.js": 'export { default } from "./main.lua";',
    "node_modules/dependency/main.lua": "return 7",
    "main.lua":
      'local calls = 0 return { bump = function() calls = calls + 1 return calls + require "count"() end }',
    "count.lua": "local count = 0 return function() count = count + 10 return count end",
    "a.test.js": `import { expect, test, vi } from "vitest";
      import seven from "dependency";
      test("resets", async () => {
        const first = await import("./main.lua");
        expect([seven, first.bump(), first.bump()]).toEqual([7, 11, 22]);
        vi.resetModules();
        const second = await import("./main.lua");
        expect([second.bump(), first.bump(), second.bump()]).toEqual([11, 33, 22]);
      });`,
    // Installed, and not linked, the runtime is left to Node and so outlives a reset.
    "vite.config.js": `import lua from "moonlift/vite";
      export default { plugins: [lua()], test: { server: { deps: { external: [/\\/dist\\//] } } } };`,
  });
  symlinkSync(join(projectRoot, "node_modules/vitest"), join(cwd, "node_modules/vitest"), "junction");
  const { status, stdout, stderr } = node(["node_modules/vitest/vitest.mjs", "run"], { cwd });
  expect(status, stdout + stderr).toBe(0);
});
