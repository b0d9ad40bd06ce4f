// Modules that users have stored must keep running, alone and beside new ones.
// Version 0.1.0 compiled format-1/ from scripts/. Never compile them again, and edit neither folder.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";

const project = temporaryProject({}, afterAll);
const script = (name: string) => readFileSync(join(import.meta.dirname, "scripts", name), "utf8");
const specifier = (path: string) => JSON.stringify(pathToFileURL(path).href);
const storedFile = (path: string) => specifier(join(import.meta.dirname, "format-1", path));
const stored = (variant: string, name: string) => storedFile(`${variant}/${name.split(".")[0]}.chunk.js`);

const variants = {
  speed: {},
  size: { optimize: "size" },
  metered: { metered: true },
  reloadable: { reloadable: true },
  lua51: { lua: "5.1" },
};
type Variant = keyof typeof variants;

let files = 0;

function save(code: string) {
  const path = join(project, `${++files}.js`);
  writeFileSync(path, code);
  return path;
}

function fresh(variant: Variant, name: string, source = script(name)) {
  return specifier(save(compile(source, { name, chunk: true, ...variants[variant] }).code));
}

/** Each program has a process of its own, because what the runtime has loaded before matters. */
function outputOf(program: string) {
  const header = `import { createState } from "moonlift/runtime";
    const output = (text) => process.stdout.write(text);
    const limits = { steps: 1e7, memory: 1e7 };
    const chunkAt = async (specifier) => (await import(specifier)).default;`;
  const { status, stdout, stderr } = node([save(`${header}\n${program}`)]);
  expect(status, stderr).toBe(0);
  return stdout;
}

const newState = (variant: Variant) => `createState({ output, ${variant === "metered" ? "limits" : ""} })`;

describe("alone", () => {
  test.each([
    ["speed", "language"],
    ["size", "language"],
    ["metered", "language"],
    ["speed", "known-calls"],
    ["speed", "data"],
    ["speed", "loading"],
    ["lua51", "old-dialect"],
    ["speed", "steps"],
    ["speed", "fork"],
    ["speed", "likely-floats"],
  ] as const)("%s: %s", (variant, name) => {
    const output = outputOf(`const state = ${newState(variant)};
      state.run(await chunkAt(${stored(variant, name)}));
      for (let turn = 0; turn < 1e4; turn++) state.scheduler.advance(0.001);`);
    expect(output).toBe(script(`${name}.out`));
  });

  test("a module that is a program", () => {
    expect(outputOf(`import ${storedFile("speed/language.js")};`)).toBe(script("language.out"));
  });

  test("modules with exports, which require a script and JavaScript", () => {
    const output = outputOf(`import { base, describe, sides } from ${storedFile("speed/linked.js")};
      import game from ${storedFile("speed/game.whole.js")};
      console.log(base("a/b.txt"), describe(3), sides, game.join().hit());`);
    expect(output).toBe("b.txt shape of 6 4 1 1.0\n");
  });

  test("limits stop metered code", () => {
    const output = outputOf(`const state = createState({ limits: { steps: 1e5, memory: 1e5 } });
      const game = state.run(await chunkAt(${stored("metered", "game")}));
      for (const f of [game.spin, game.hoard]) try { f(); } catch (error) { console.log(error.limit); }`);
    expect(output).toMatch(/^(steps|memory)\nmemory\n$/);
  });
});

describe.each(["stored", "new"])("beside new modules, %s ones loaded first", (first) => {
  const ordered = (old: string, young: string) => (first === "stored" ? [old, young] : [young, old]);

  test.each(Object.keys(variants) as Variant[])("%s: every kind of value passes both ways", (variant) => {
    const parties = ordered(stored(variant, "party"), fresh(variant, "party.lua"));
    const isStored = variant === "speed" && first === "stored";
    const exchange = isStored ? stored(variant, "exchange") : fresh(variant, "exchange.lua");
    const output = outputOf(`const chunks = [await chunkAt(${parties[0]})];
      for (const pair of [[0, 0], [0, 1], [1, 0], [1, 1]]) {
        const state = ${newState(variant)};
        if (pair.includes(1)) chunks[1] = await chunkAt(${parties[1]});
        const sides = pair.map((side) => state.run(chunks[side]));
        state.run(await chunkAt(${exchange}))(...sides);
      }`);
    expect(output).toBe(script(variant === "lua51" ? "exchange-5.1.out" : "exchange.out").repeat(4));
  });

  test("a computed key is found by a later module's constant name", () => {
    const [computed, constant] =
      first === "stored"
        ? [stored("speed", "computed-names"), fresh("speed", "constant-names.lua")]
        : [fresh("speed", "computed-names.lua"), stored("speed", "constant-names")];
    const output = outputOf(`const state = createState({ output });
      const look = state.run(await chunkAt(${computed}));
      const place = look();
      state.run(await chunkAt(${constant}))(place);
      look();`);
    expect(output).toBe(script("names.out"));
  });

  test("a reload keeps the data, and reaches old instances", () => {
    const edited = fresh("reloadable", "game.lua", script("game.lua").replace("return 1", "return 100"));
    const [before, after] = ordered(stored("reloadable", "game"), edited);
    const output = outputOf(`const state = createState({ output });
      const player = state.run(await chunkAt(${before})).join();
      player.hit();
      state.reload(await chunkAt(${after}));
      console.log(player.hit());`);
    expect(output).toBe("2 101.0\n");
  });

  test.each(["speed", "size", "metered"] as const)("%s: GameMonkey", (variant) => {
    const [robots, factory] =
      first === "stored" || variant !== "speed"
        ? [stored(variant, "robots"), fresh(variant, "factory.gm")]
        : [fresh(variant, "robots.gm"), stored(variant, "factory")];
    const lua = `local ok = pcall(broken, { charge = 1 })
      return total({ 4, 5 }), apply(function(n) return n * 2 end, 4), Robot("lua", 2):drain(1), ok`;
    const output = outputOf(`import { allResults } from "moonlift/runtime";
      for (const path of [${ordered(robots, factory)}]) await import(path);
      const use = await chunkAt(${fresh(variant, "use.lua", lua)});
      const state = ${newState(variant)};
      for (const path of [${robots}, ${factory}]) state.run(await chunkAt(path));
      for (let turn = 0; turn < 10; turn++) state.scheduler.advance(1);
      console.log(...allResults(state.load(use))());`);
    expect(output).toBe(`${script("factory.out")}23 9 1 false\n`);
  });
});
