import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { lstatSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { loadHistory, saveHistory } from "../../cli/repl/history.js";
import { moonlift, testEnvironment } from "../support/cli.js";
import { temporaryFolder } from "../support/folder.js";
import { cliPath } from "../support/paths.js";

const repl = (...lines: string[]) => moonlift(["repl"], { input: lines.join("\n") });

test("expressions print their values, and unfinished input goes on", () => {
  const { stdout, status } = repl(
    "x = 2",
    "x * 1.5, nil, 'a'",
    "for i = 1, 2 do",
    "print(i) end",
    "x +",
    "1",
    "[[a",
    "b]]",
  );
  expect([stdout, status]).toEqual(["3.0\tnil\ta\n1\n2\n3\na\nb\n", 0]);
});

test("tables show what they hold", () => {
  const { stdout } = repl(
    "t = { 1, 'two\\n', z = { true }, ['end'] = 1.0, [10] = {} } t.self = t",
    "t",
    "setmetatable({}, { __tostring = function() return 'own' end })",
    "{ a = ('x'):rep(40), b = ('y'):rep(40) }",
  );
  expect(stdout.split("\n")).toEqual([
    '{ 1, "two\\n", [10] = {}, ["end"] = 1.0, self = <cycle>, z = { true } }',
    "own",
    "{",
    `  a = "${"x".repeat(40)}",`,
    `  b = "${"y".repeat(40)}",`,
    "}",
    "",
  ]);
});

test("errors leave the session going, and os.exit ends it", () => {
  const { stdout, stderr, status } = repl("x = = 1", "error('oops')", "'alive'", "os.exit(3)", "'gone'");
  expect([stdout, status]).toEqual(["alive\n", 3]);
  expect(stderr).toMatch(/stdin:1:5.*stdin:1: oops/s);
});

test("on a terminal, Tab completes and the history outlives the session", async ({ skip }) => {
  skip(
    !spawnSync("script", ["--version"], { encoding: "utf8" }).stdout?.includes("util-linux"),
    "needs util-linux's script",
  );
  const history = join(temporaryFolder({ history: "6 * 7\n" }), "history");
  const env = testEnvironment({
    MOONLIFT_HISTORY: history,
    TERM: "xterm",
    NODE: process.execPath,
    CLI: cliPath,
  });
  const child = spawn("script", ["-qec", '"$NODE" "$CLI" repl', "/dev/null"], { env });
  onTestFinished(() => void child.kill());
  let screen = "";
  child.stdout.on("data", (data) => (screen += data));
  const type = async (keys: string, expected: RegExp) => {
    screen = "";
    child.stdin.write(keys);
    await expect.poll(() => screen, { timeout: 60_000, interval: 20 }).toMatch(expected);
  };
  await type("", /> /);
  await type("\x1b[A\r", /42.*> /s);
  await type("string.rev\t", /erse/);
  await type("'abc'\r", /cba.*> /s);
  child.stdin.write("\x04");
  expect(await once(child, "close")).toEqual([0, null]);
  expect(readFileSync(history, "utf8")).toBe("6 * 7\nstring.reverse'abc'\n");
});

test("the repl and every spelling of run take --block-comments", () => {
  const [flags, input] = [["--lua", "4.0"], "print(1 --[[ and ]] + 2)"];
  const commands = [
    ["repl", ...flags, "--block-comments"],
    ["run", ...flags, "--block-comments=true", "-"],
  ];
  for (const command of commands)
    expect(moonlift(command, { input })).toEqual({ status: 0, stdout: "3\n", stderr: "" });
});

test.skipIf(process.platform === "win32")("the history replaces neither a link nor a special file", () => {
  const folder = temporaryFolder({ kept: "earlier\n" });
  const [link, pipe] = [join(folder, "link"), join(folder, "pipe")];
  symlinkSync(join(folder, "kept"), link);
  spawnSync("mkfifo", [pipe]);
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const file of [link, pipe]) {
    vi.stubEnv("MOONLIFT_HISTORY", file);
    saveHistory(["later", ...loadHistory()]);
  }
  expect(readFileSync(join(folder, "kept"), "utf8")).toBe("earlier\nlater\n");
  expect([lstatSync(link).isSymbolicLink(), lstatSync(pipe).isFIFO()]).toEqual([true, true]);
});
