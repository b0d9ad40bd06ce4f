import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { open, patience, useBrowser } from "../support/browser.js";
import { node } from "../support/cli.js";
import { afterFile } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";
import {
  bundle,
  expectedOutput,
  linkedProject,
  projectFiles,
  readFolder,
  scriptFrames,
  type Tool,
  tools,
} from "./tools.js";

const later = afterFile();
const productionBuilds = new Map<Tool, { cwd: string; log: string }>();

/** The project as it is, built once for all the tests that only read it. */
function productionBuild(tool: Tool) {
  if (!productionBuilds.has(tool)) {
    const cwd = linkedProject({}, later);
    const { status, log } = bundle(tool, cwd, { minifies: true });
    expect(status, log).toBe(0);
    productionBuilds.set(tool, { cwd, log });
  }
  return productionBuilds.get(tool)!;
}

describe.each(tools)("%s", (tool) => {
  test("bundles a program that runs without eval, with maps and no trace of its folder", () => {
    const { cwd, log } = productionBuild(tool);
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
      expect(bundle(tool, cwd)).toMatchObject({ status: 0 });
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

async function serveStrictly(script: string) {
  const server = createServer((request, response) => {
    const isScript = request.url === "/app.js";
    response.writeHead(200, {
      "Content-Security-Policy": "default-src 'none'; script-src 'self'",
      "Content-Type": isScript ? "text/javascript; charset=utf-8" : "text/html",
    });
    response.end(isScript ? readFileSync(script) : '<script type="module" src="/app.js"></script>');
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

describe("in a browser", () => {
  const newPage = useBrowser();

  test.each(["vite", "webpack"] as const)(
    "a production bundle of %s runs under a strict policy",
    async (tool) => {
      const url = await serveStrictly(join(productionBuild(tool).cwd, "out/app.js"));
      const { output } = await open(await newPage(), url);
      await expect.poll(output, patience).toBe(expectedOutput);
    },
  );
});
