import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { moonlift, node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";

const game = `
---@class Point
---@field x number
---@field label? string

---@alias Side "left" | "right"

local M = { version = "1.0" }

---Moves a point. */ stays a remark.
---@param point Point
---@param side Side
---@param steps? integer
---@return Point
function M.move(point, side, steps) return point end

---@generic T
---@param items T[]
---@param accepts fun(item: T): boolean
---@return T?
function M.find(items, accepts) end

---@param ... string
---@return table<string, number>
function M:count(...) end

function M.delete(anything) end

return M`;

/** Each line that ends with `// wrong` must be refused, and no other. */
const uses = (specifier: string) => `
import game, { count, delete as remove, find, move, version, type Point } from "${specifier}";
const point: Point = move({ x: 1 }, "left");
const found: number | undefined = find([1, 2], (item) => item > 1);
const total: number = count("a", "b").a + game.count().b + version.length + game.move(point, "right", 2).x;
remove(found);
remove();
move({ x: "1" }, "left"); // wrong
move(point, "up"); // wrong
move(point); // wrong
count(total); // wrong
move(point, "left").y; // wrong
game.absent; // wrong
`;

function expectTypes(cwd: string, source: string, ...flags: string[]) {
  const tsc = join(projectRoot, "node_modules/typescript/bin/tsc");
  const { stdout } = node([tsc, "--strict", "--noEmit", "--pretty", "false", ...flags, "app.ts"], { cwd });
  const refused = [...stdout.matchAll(/^(?:(.*)\((\d+),\d+\): )?error/gm)].map(
    ([, file, line]) => `${file}:${line}`,
  );
  const wrong = source
    .split("\n")
    .flatMap((line, index) => (line.endsWith("// wrong") ? `app.ts:${index + 1}` : []));
  expect(refused, stdout).toEqual(wrong);
}

test("tsc --strict accepts right calls of a built module, and refuses wrong ones", () => {
  const source = uses("./out/game.js");
  const cwd = temporaryProject({ "game.lua": game, "app.ts": source });
  moonlift(["build", "game.lua", "-o", "out"], { cwd });
  expectTypes(cwd, source, "--module", "nodenext");
});

test("declarations beside the scripts type them for a bundler, and moonlift/client types the rest", () => {
  const source = `${uses("./game.lua")}import other, { anything } from "./other.lua";\nother(anything);`;
  const cwd = temporaryProject({ "game.lua": game, "other.lua": "", "app.ts": source });
  moonlift(["build", "game.lua", "--declarations-only"], { cwd });
  expectTypes(cwd, source, "--module", "preserve", "--types", "moonlift/client", "--skipLibCheck");
});

test("the declarations option writes them on import, but never over a file of the user's", () => {
  const cwd = temporaryProject({
    "package.json": '{ "type": "module", "moonlift": { "declarations": true } }',
    "app.js": 'import "./game.lua"; import "./own.lua";',
    "game.lua": game,
    "own.lua": "",
    "own.lua.d.ts": "mine",
  });
  node(["--import", "moonlift/register", "app.js"], { cwd });
  expect(readFileSync(join(cwd, "game.lua.d.ts"), "utf8")).toContain("export interface Point");
  expect(readFileSync(join(cwd, "own.lua.d.ts"), "utf8")).toBe("mine");
});

test("under Node's rules, TypeScript finds the declarations where it may take any extension", () => {
  const source = uses("./game.lua");
  const cwd = temporaryProject({
    "game.lua": game,
    "app.ts": source,
    "tsconfig.json": '{ "extends": "./config/base" }',
    "config/base.json":
      '{ "compilerOptions": { "module": "nodenext" /* "allowArbitraryExtensions": true */ } }',
  });
  const declare = () => moonlift(["build", "game.lua", "--declarations-only"], { cwd }).stderr;
  expect(declare()).toContain('needs "allowArbitraryExtensions": true');
  writeFileSync(join(cwd, "config/base.json"), '{ "compilerOptions": { "allowArbitraryExtensions": true } }');
  expect(declare()).not.toContain("notice");
  expectTypes(cwd, source, "--ignoreConfig", "--module", "nodenext", "--allowArbitraryExtensions");
});
