// The packed project under the tools that are too slow or too large for every run. See docs/runtimes.md.
import { spawn, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { commands, expectedOutput, projectFiles } from "../bundlers/tools.js";
import { blocksOf, filesOf } from "../docs/blocks.js";
import { succeed, tarball } from "../packaging/pack.js";
import { patience, useBrowser } from "../support/browser.js";
import { execute, testEnvironment } from "../support/cli.js";
import { afterFile, temporaryFolder } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";

const isLongRun = import.meta.env.MODE === "long";
const timeout = 900_000;
const page = (name: string) => readFileSync(join(projectRoot, "docs", name), "utf8");
const isInstalled = (command: string) => spawnSync(command, ["--version"]).status === 0;

Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" });
if (isLongRun) process.env.MOONLIFT_TEST_INSTALL = "1";

describe.runIf(isLongRun)("installed from npm pack", { timeout }, () => {
  const later = afterFile();
  const installation = temporaryFolder({ "package.json": '{ "type": "module" }' }, later);
  const cli = join(installation, "node_modules/moonlift/dist/cli.js");
  let count = 0;

  beforeAll(() => {
    const packages = [tarball(later), "next@16", "react@19", "react-dom@19", "jest@30", "esbuild"];
    succeed(installation, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
  }, timeout);

  /** A folder in the installation, which finds its packages. */
  function project(files: Record<string, string>) {
    const folder = join(installation, `project-${count++}`);
    mkdirSync(folder);
    cpSync(temporaryFolder({ "package.json": '{ "type": "module" }', ...files }), folder, {
      recursive: true,
    });
    return folder;
  }

  function output(cwd: string, command: string, ...words: string[]) {
    const { stdout, stderr } = execute(command, words, { cwd });
    return stdout || stderr;
  }

  const path = ["--path", "vendor", "--path", "src"];
  const linking = [...path, "--include", "src/levels/*.lua", "--module", "host=./host.js"];
  const greeting = { status: 0, stdout: "hello, world\n", stderr: "" };
  const guide = () => project(filesOf(page("runtimes.md")));

  const nodes = [process.execPath, ...(process.env.MOONLIFT_NODES?.split(delimiter) ?? [])];
  test.each(nodes)("%s runs the command, its output, the loader and a plugin", (node) => {
    const cwd = project(projectFiles);
    expect(output(cwd, node, cli, "run", ...path, "src/main.lua")).toBe(projectFiles["src/main.out"]);
    succeed(cwd, node, cli, "check", "src");
    succeed(cwd, node, cli, "build", "src/main.lua", "-o", "built", ...linking);
    expect(output(cwd, node, "built/main.js")).toBe(projectFiles["src/main.out"]);
    expect(output(cwd, node, "--import", "moonlift/register", "app.js")).toBe(expectedOutput);
    succeed(cwd, node, ...commands.esbuild);
    expect(output(cwd, node, "out/app.js")).toBe(expectedOutput);
    for (const file of ["app.js", "app.cjs"]) {
      expect(execute(node, ["--import", "moonlift/register", file], { cwd: guide() })).toEqual(greeting);
    }
  });

  test.runIf(isInstalled("bun"))(
    "Bun runs the command, built output, the loader, its tests and its bundler",
    () => {
      const { "build.js": build } = filesOf(page("runtimes.md"));
      const cwd = project({
        ...projectFiles,
        "build.js": build,
        "a.test.js": `import { expect, test } from "bun:test"; import { update } from "./src/game.lua";
        test("imports", () => expect(typeof update).toBe("function"));`,
      });
      succeed(cwd, "bun", cli, "build", "src/main.lua", "-o", "built", ...linking);
      expect(output(cwd, "bun", "built/main.js")).toBe(projectFiles["src/main.out"]);
      expect(output(cwd, "bun", "--preload", "moonlift/register", "app.js")).toBe(expectedOutput);
      succeed(cwd, "bun", "build.js");
      expect(output(cwd, "bun", "out/app.js")).toBe(expectedOutput);
      writeFileSync(
        join(cwd, "bunfig.toml"),
        'preload = ["moonlift/register"]\n[test]\npreload = ["moonlift/register"]',
      );
      expect(output(cwd, "bun", "run", "app.js")).toBe(expectedOutput);
      succeed(cwd, "bun", "test");
      expect(execute("bun", ["--preload", "moonlift/register", "app.cjs"], { cwd: guide() })).toEqual(
        greeting,
      );
      expect(output(cwd, "bun", cli, "run", ...path, "src/main.lua")).toBe(projectFiles["src/main.out"]);
    },
  );

  test.runIf(isInstalled("deno"))("Deno runs built output and the loader", () => {
    const cwd = project({ ...projectFiles, "start.js": filesOf(page("runtimes.md"))["start.js"] });
    succeed(cwd, process.execPath, cli, "build", "src/main.lua", "-o", "built", ...linking);
    expect(output(cwd, "deno", "run", "-A", "built/main.js")).toBe(projectFiles["src/main.out"]);
    expect(output(cwd, "deno", "run", "-A", "start.js")).toBe(expectedOutput);
  });

  test("Jest tests built output", () => {
    const { code } = blocksOf(page("testing.md")).find((block) => block.code.includes("npx jest"))!;
    const script = `PATH="${installation}/node_modules/.bin:$PATH"\n${code}`;
    succeed(project(filesOf(page("testing.md"))), "sh", "-ec", script);
  });

  describe("Next.js", () => {
    const newPage = useBrowser();
    const next = join(installation, "node_modules/next/dist/bin/next");

    /** Next.js starts processes of its own, so the whole group is ended. */
    function serve(cwd: string, command: string) {
      const words = [next, command, "--port", "0", "--hostname", "127.0.0.1"];
      const child = spawn(process.execPath, words, {
        cwd,
        detached: true,
        env: testEnvironment({ NODE_ENV: undefined }),
      });
      onTestFinished(() => void process.kill(-child.pid!, "SIGKILL"));
      let log = "";
      for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
      return vi.waitUntil(() => /http:\/\/127\.0\.0\.1:\d+/.exec(log)?.[0], patience);
    }

    test.each(["start", "dev"])(
      "next %s renders a script on the server, and runs it in the page",
      async (command) => {
        const cwd = project({
          ...filesOf(page("workers.md")),
          "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
        });
        if (command === "start") succeed(cwd, process.execPath, next, "build");
        const url = await serve(cwd, command);
        expect(await (await fetch(url)).text()).toContain("<button>Tea, 2.50 €: 0.00 €</button>");

        const tab = await newPage();
        await tab.goto(url);
        const button = tab.getByText("Tea,");
        // A click does nothing until the page has started.
        await expect
          .poll(() => button.click().then(() => button.innerText()), patience)
          .toMatch(/: [1-9]\d*\.[05]0 €/);
        if (command === "start") return;
        const script = join(cwd, "app/price.lua");
        writeFileSync(script, readFileSync(script, "utf8").replace("€", "EUR"));
        await expect.poll(() => button.innerText(), patience).toMatch(/^Tea, 2\.50 EUR: .* EUR$/);
      },
    );
  });
});
