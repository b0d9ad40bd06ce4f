import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { moonlift, testEnvironment } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { cliPath } from "../support/paths.js";

const build = (cwd: string, ...words: string[]) =>
  moonlift(["build", ...words, "-o", "out"], { cwd, timeout: 60_000 });

function expectRefusal({ status, stderr }: { status: number | null; stderr: string }, message: string) {
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^ +at /m);
  expect(status).toBe(1);
}

test("build and check take the same scripts of a folder, through links and past their loops", () => {
  const cwd = temporaryProject({ "src/a.lua": "prnit(1)", "shared/b.lua": "", "shared/c.lua": "" });
  const links = {
    "src/lib": "../shared",
    "src/up": "..",
    "shared/back": "../src",
    "src/gone.lua": "nowhere",
  };
  for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, join(cwd, link));
  expect(build(cwd, "src").stdout).toBe("Built 3 modules into out\n");
  expect(fs.existsSync(join(cwd, "out/lib/b.js"))).toBe(true);
  expect(moonlift(["check", "src"], { cwd }).stderr).toContain("in 3 files");
});

describe("a FIFO", () => {
  function withFifo(name: string) {
    const cwd = temporaryProject({ "src/a.lua": 'pcall(require, "b")', "out/keep": "" });
    execFileSync("mkfifo", [join(cwd, name)]);
    return cwd;
  }

  test("is no script of a folder, and no module", () => {
    expect(build(withFifo("src/b.lua"), "src").stdout).toBe("Built 1 module into out\n");
  });

  test.each([
    ["src/b.lua", "src/b.lua", "cannot open src/b.lua: it is not a regular file"],
    ["out/a.js", "src", "out/a.js was not written by Moonlift"],
    ["out/.moonlift-build.json", "src", "it is not a regular file"],
  ])("at %s is refused", (name, entry, message) => {
    const cwd = withFifo(name);
    expectRefusal(build(cwd, entry), message);
    expect(fs.statSync(join(cwd, name)).isFIFO()).toBe(true);
  });
});

describe("a source map", () => {
  test.each(["mine", '{"version":3,"file":"a.js","sources":["a.ts"],"mappings":";AAAA"}'])(
    "of another tool stays: %s",
    (map) => {
      const cwd = temporaryProject({ "a.lua": "", "out/a.js.map": map });
      expectRefusal(build(cwd, "a.lua"), "out/a.js.map was not written by Moonlift");
      expect(fs.readdirSync(join(cwd, "out"))).toEqual(["a.js.map"]);
    },
  );

  test("of ours is replaced, without its module or without its mark", () => {
    const cwd = temporaryProject({ "a.lua": "" });
    build(cwd, "a.lua");
    fs.rmSync(join(cwd, "out/a.js"));
    const map = join(cwd, "out/a.chunk.js.map");
    fs.writeFileSync(
      map,
      JSON.stringify({ ...JSON.parse(fs.readFileSync(map, "utf8")), x_generator: undefined }),
    );
    expect(build(cwd, "a.lua").stdout).toBe("Built 1 module into out\n");
  });
});

describe("what the user may not read", () => {
  function runLocked(locked: string, mode: number, words: string[]) {
    const cwd = temporaryProject({ "src/a.lua": "", "src/private/b.lua": "", "out/a.js": "mine" });
    for (const folder of [".", "out"]) fs.chmodSync(join(cwd, folder), 0o777);
    fs.chmodSync(join(cwd, locked), mode);
    onTestFinished(() => fs.chmodSync(join(cwd, locked), 0o700));
    // Root may read anything, unless it gives up the capabilities for that.
    const drop = ["setpriv", "--bounding-set=-dac_override,-dac_read_search"];
    const [command, ...rest] = [
      ...(process.getuid?.() === 0 ? drop : []),
      process.execPath,
      cliPath,
      ...words,
    ];
    return spawnSync(command, rest, { cwd, encoding: "utf8", env: testEnvironment() });
  }

  test.each([
    ["src/private", 0, "build src -o new", "cannot read the folder src/private: permission denied"],
    ["src/private", 0o400, "build src -o new", "cannot read the folder src/private: permission denied"],
    ["src/private", 0, "build src/private/b.lua -o new", "cannot open src/private/b.lua: permission denied"],
    ["src/private", 0, "check src", "cannot open src/private: Permission denied"],
    ["src/a.lua", 0, "build src -o new", "cannot read src/a.lua: permission denied"],
    ["out/a.js", 0, "build src -o out", "cannot read out/a.js: permission denied"],
    ["out", 0, "build src -o out", "permission denied"],
  ])("%s with mode %i is an error of %s", (locked, mode, words, message) => {
    expectRefusal(runLocked(locked, mode, words.split(" ")), message);
  });

  test("is a notice where a glob passes over it", () => {
    const { status, stderr } = runLocked("src/private", 0, ["build", "src/**/*.lua", "-o", "new"]);
    expect(stderr).toContain("notice: cannot read the folder src/private");
    expect(status).toBe(0);
  });
});

describe("temporary files", () => {
  test("of a killed build go with the next, and those of a running one stay", () => {
    const { pid } = spawnSync("true");
    const running = `.moonlift-${process.pid}-0-0.tmp`;
    const cwd = temporaryProject({
      "a.lua": "",
      [`out/.moonlift-${pid}-7.tmp`]: "",
      [`out/removed/.moonlift-${pid}-0-7.tmp`]: "",
      [`out/${running}`]: "",
    });
    build(cwd, "a.lua");
    const names = fs.readdirSync(join(cwd, "out"), { recursive: true, encoding: "utf8" });
    expect(names.filter((name) => name.endsWith(".tmp"))).toEqual([running]);
  });

  test("are not left by Ctrl-C, which waits for the writing", async () => {
    const count = 100;
    const scripts = Array.from({ length: count }, (_, index) => [`src/m${index}.lua`, ""]);
    const cwd = temporaryProject({ ...Object.fromEntries(scripts), "out/keep": "" });
    const child = spawn(process.execPath, [cliPath, "build", "src", "-o", "out"], { cwd, stdio: "ignore" });
    const watcher = fs.watch(join(cwd, "out")).once("change", () => child.kill("SIGINT"));
    await once(child, "exit");
    watcher.close();
    const names = fs.readdirSync(join(cwd, "out"));
    expect(names.filter((name) => name.endsWith(".tmp"))).toEqual([]);
    expect(names.filter((name) => name.endsWith(".chunk.js"))).toHaveLength(count);
  });
});
