// The limits shrink with the heap, so a small heap shows at little cost that no source aborts the process.
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { cliPath } from "../support/paths.js";

const smallHeap = "--max-old-space-size=150";

function build(name: string, source: string) {
  const cwd = temporaryProject({ [name]: source });
  return { cwd, ...node([smallHeap, cliPath, "build", name, "-o", "out"], { cwd }) };
}

test.each([
  ["sum.lua", `return a${" + a".repeat(4e6)}`, "tokens"],
  ["fields.lua", `return a${".b".repeat(4e6)}`, "tokens"],
  ["stores.lua", "a=b;".repeat(5e4), "operations"],
  ["stores.gm", "a=b;".repeat(4e6), "tokens"],
])("%s is refused", (name, source, what) => {
  const { status, stderr } = build(name, source);
  expect(stderr).toMatch(
    new RegExp(`source-too-large.*limit of \\d+ ${what}[^]*${name}:1:[^]*--max-old-space-size`),
  );
  expect(status).toBe(1);
});

test("code just within the limit compiles", () => {
  const limit = Number(/limit of (\d+) operations/.exec(build("a.lua", "a=b;".repeat(5e4)).stderr)![1]);
  const operationsInEach = 29.8;
  const count = Math.floor((limit - 100) / operationsInEach);
  const one = (n: number) =>
    `t[${n}] = function(a, b) if a.x < b then return f(a, b) + a[b] * 2 end a.y = b end\n`;
  const source = `local t = {} f = math.max\n${Array.from({ length: count }, (_, n) => one(n)).join("")}
    print(t[${count - 1}]({ 5, x = 0 }, 0.5 * 2, (function() f = rawlen end)()))`;
  const { cwd, status, stderr } = build("code.lua", source);
  expect(status, stderr).toBe(0);
  expect(node(["out/code.js"], { cwd }).stdout).toBe("11\n");
});

test("load gives a refusal as a message", () => {
  const cwd = temporaryProject({ "main.js": compile(`print(load(("a=b;"):rep(4e6), "=big"))`).code });
  expect(node([smallHeap, "main.js"], { cwd }).stdout).toMatch(/^nil\tbig:1: .* limit of \d+ tokens\n$/);
});

test("a module's result keeps its named exports, however late it stands", () => {
  const { code } = compile(`--${" ".repeat(600_000)}\nreturn { early = 1, late = { 2 } }`);
  expect(code).toMatch(/export \{.* as early, .* as late\}/);
});
