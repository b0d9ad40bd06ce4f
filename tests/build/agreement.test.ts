// What type-checks runs as its type says, and what is refused does not.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { moonlift, node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";

const header = `import { asTable, multiple, readOnly } from "moonlift/runtime";
import shop, { convert, depth, fill, isEmpty, keep, keptX, label, log, names, newCart, parseWith, Size, sum, visit } from "./out/shop.js";
const cart = newCart();
const show = (use) => { try { console.log(JSON.stringify(use())); } catch { console.log("throws"); } };`;

const accepted: [use: string, value: unknown][] = [
  ["[names(), shop.names(), log, shop.log].map(Array.isArray)", [true, true, true, true]],
  ["cart", { items: [], notes: { gift: [] } }],
  ["[cart.sorted(), cart.add('b'), cart.add('a'), cart.sorted()]", [[], 1, 2, ["a", "b"]]],
  ["(cart.clear(), cart.items)", []],
  ["shop.isEmpty === isEmpty && cart.sorted === newCart().sorted", true],
  [
    "[isEmpty({}), isEmpty({ a: 1 }), isEmpty(asTable({ a: 1 })), isEmpty(new Map([['a', 1]]))]",
    [true, false, false, false],
  ],
  ["[depth({ a: [{}] }), depth([1]), depth(cart)]", [3, 1, 3]],
  [
    "{ const options = { tags: ['a', 'b'], old: true }; return [fill(options) === options, options]; }",
    [true, { tags: ["b"], retries: 3 }],
  ],
  ["[sum([1, 2]), sum(Object.freeze([3])), sum(asTable([4])), sum(readOnly([5]))]", [3, 3, 4, 5]],
  ["{ const point = { x: 1 }; keep(point); point.x = 2; return keptX(); }", 2],
  ["[label(Size.large, 'red'), label(-1), label(1, null)]", ["8#f00", "-1", "1"]],
  ["[convert(1n << 60n).length, convert('four').toFixed()]", [19, "4"]],
  ["[parseWith((text) => text.length), parseWith(() => multiple(undefined, 'bad'))]", ["1", "bad"]],
  [
    "{ let seen = ''; visit((self, count) => void (seen = self.toUpperCase() + count)); return seen; }",
    "ME1",
  ],
];

const failing = [
  "isEmpty(1)",
  "sum(['a'])",
  "sum(asTable([{}]))",
  "fill({})",
  "label()",
  "(0, cart.add)('a')",
  "parseWith('f')",
];
const meaningless = ["label(2)", "label(1, 'green')", "Size.huge"];

test("declarations agree with run time", () => {
  const uses = [...accepted.map(([use]) => use), ...failing, ...meaningless];
  const cwd = temporaryProject({
    "shop.lua": readFileSync(join(import.meta.dirname, "agreement/shop.lua")),
    "app.js": [
      header.replace("(use) =>", "(/** @type {() => unknown} */ use) =>"),
      ...uses.map((use) => `show(() => ${use});`),
    ].join("\n"),
  });
  expect(moonlift(["build", "shop.lua", "-o", "out"], { cwd }).status).toBe(0);

  const lines = node(["app.js"], { cwd }).stdout.split("\n");
  expect(
    lines.slice(0, accepted.length).map((line) => (line === "throws" ? line : JSON.parse(line))),
  ).toEqual(accepted.map(([, value]) => value));
  expect(lines.slice(accepted.length).slice(0, failing.length)).toEqual(failing.map(() => "throws"));

  const tsc = join(projectRoot, "node_modules/typescript/bin/tsc");
  const flags = ["--strict", "--noEmit", "--checkJs", "--module", "nodenext", "--pretty", "false"];
  const { stdout } = node([tsc, ...flags, "app.js"], { cwd });
  const first = header.split("\n").length + 1;
  const refused = [...stdout.matchAll(/^(\S+)\((\d+),/gm)].map(([place, file, line]) =>
    file === "app.js" ? uses[Number(line) - first] : place,
  );
  expect([...new Set(refused)], stdout).toEqual([...failing, ...meaningless]);
});
