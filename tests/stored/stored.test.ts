// Modules that users have stored must keep running, alone and beside new ones.
// The first release of each format compiled its folder from scripts/. Never compile them again, or edit either.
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
const storedFile = (format: string, path: string) => specifier(join(import.meta.dirname, format, path));

const formats = ["format-1", "format-2"];

const variants = {
  speed: {},
  size: { optimize: "size" },
  metered: { metered: true },
  reloadable: { reloadable: true },
  lua51: { lua: "5.1" },
  debug: { debug: true },
};
type Variant = keyof typeof variants;

let files = 0;

function save(code: string) {
  const path = join(project, `${++files}.js`);
  writeFileSync(path, code);
  return path;
}

const compiled = new Map<string, string>();

function fresh(variant: Variant, name: string, source = script(name)) {
  const key = [variant, name, source].join("\n");
  if (!compiled.has(key)) {
    compiled.set(key, specifier(save(compile(source, { name, chunk: true, ...variants[variant] }).code)));
  }
  return compiled.get(key)!;
}

/** `origin` is a format, or "new" for a module that is compiled now. */
function chunkOf(origin: string, variant: string, name: string) {
  if (origin === "new") return fresh(variant as Variant, name);
  return storedFile(origin, `${variant}/${name.split(".")[0]}.chunk.js`);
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

const newState = (variant: string) => `createState({ output, ${variant === "metered" ? "limits" : ""} })`;

function expectStoredOutput(format: string, variant: string, name: string) {
  const output = outputOf(`const state = ${newState(variant)};
    state.run(await chunkAt(${chunkOf(format, variant, name)}));
    for (let turn = 0; turn < 1e4; turn++) state.scheduler.advance(0.001);`);
  expect(output).toBe(script(`${name}.out`));
}

describe.each(formats)("%s alone", (format) => {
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
  ])("%s: %s", (variant, name) => expectStoredOutput(format, variant, name));

  test("a module that is a program", () => {
    expect(outputOf(`import ${storedFile(format, "speed/language.js")};`)).toBe(script("language.out"));
  });

  test("modules with exports, which require a script and JavaScript", () => {
    const output = outputOf(`import { base, describe, sides } from ${storedFile(format, "speed/linked.js")};
      import game from ${storedFile(format, "speed/game.whole.js")};
      console.log(base("a/b.txt"), describe(3), sides, game.join().hit());`);
    expect(output).toBe("b.txt shape of 6 4 1 1.0\n");
  });

  test("limits stop metered code", () => {
    const output = outputOf(`const state = createState({ limits: { steps: 1e5, memory: 1e5 } });
      const game = state.run(await chunkAt(${chunkOf(format, "metered", "game")}));
      for (const f of [game.spin, game.hoard]) try { f(); } catch (error) { console.log(error.limit); }`);
    expect(output).toMatch(/^(steps|memory)\nmemory\n$/);
  });
});

describe("what format 2 was the first to have", () => {
  const stored = (name: string) => storedFile("format-2", `speed/${name}.js`);

  test.each([
    ["speed", "deep-recursion"],
    ["speed", "live-classes"],
    ["speed", "raw-fields"],
    ["debug", "lines"],
    ["lua40", "tag-methods"],
    ["lua50", "lua50"],
  ])("%s: %s", (variant, name) => expectStoredOutput("format-2", variant, name));

  test.each(["built-in", "objects", "inheritance"])("the program %s", (name) => {
    expect(outputOf(`import ${stored(name)};`)).toBe(script(`${name}.out`));
  });

  test("typed exports", () => {
    const output = outputOf(`import { soldOut } from ${stored("typed")};
      console.log(JSON.stringify([soldOut({ tea: 0, jam: 2 }), soldOut({})]));`);
    expect(output).toBe('[["tea"],[]]\n');
  });

  test("new TinScript extends a stored namespace", () => {
    const source = `void Beacon::OnCreate() : Lamp { self.count = 10; }
      int Beacon::Blink(int times) { return (Lamp::Blink(times * gBlinks)); }
      object beacon = create Beacon("cape");
      int gTotal = beacon.Blink(3) + gPorch.Blink(1);`;
    const output = outputOf(`import { createContext } from "moonlift/tinscript";
      const context = createContext();
      context.run(await chunkAt(${stored("lamp.chunk")}));
      context.run(await chunkAt(${fresh("speed", "beacon.tin", source)}));
      console.log(context.globals.gTotal);`);
    expect(output).toBe("17\n");
  });

  test("new TOOL extends a stored class", () => {
    const source = `class Boiler : Tank { }
      Boiler::Boiler() { Tank*->Tank(5); return this; }
      Boiler::Add(more) { return Tank*->Add(more * 2); }
      Total() { return new Boiler()->Add(3) + Full()->Add(1); }`;
    const output = outputOf(`const state = createState();
      state.run(await chunkAt(${stored("tank.chunk")}));
      console.log(state.run(await chunkAt(${fresh("speed", "boiler.tool", source)})).Total());`);
    expect(output).toBe("112\n");
  });
});

/** Loads the origins in turn. After each, every pair that it makes with those so far exchanges values. */
function expectExchanges(variant: Variant, origins: string[]) {
  const parties = origins.map((origin) => chunkOf(origin, variant, "party.lua"));
  const exchange = chunkOf(variant === "speed" ? origins[0] : "new", variant, "exchange.lua");
  const output = outputOf(`const chunks = [];
    for (const path of [${parties}]) {
      const latest = await chunkAt(path);
      const pairs = [[latest, latest], ...chunks.flatMap((chunk) => [[chunk, latest], [latest, chunk]])];
      chunks.push(latest);
      for (const pair of pairs) {
        const state = ${newState(variant)};
        const sides = pair.map((chunk) => state.run(chunk));
        state.run(await chunkAt(${exchange}))(...sides);
      }
    }`);
  const once = script(variant === "lua51" ? "exchange-5.1.out" : "exchange.out");
  expect(output).toBe(once.repeat(origins.length ** 2));
}

describe("every kind of value passes both ways", () => {
  // Format 1 switches lineages off, so it has to come both before and after the others.
  describe.each([
    ["format-1", "new", "format-2"],
    ["format-2", "new", "format-1"],
    ["new", "format-2", "format-1"],
  ])("%s, then %s, then %s", (...origins) => {
    test.each(["speed", "size", "metered", "reloadable", "lua51"] as const)("%s", (variant) =>
      expectExchanges(variant, origins),
    );
  });

  test("in the debug mode", () => expectExchanges("debug", ["format-2", "new"]));
});

describe.each([
  ["format-1", "new"],
  ["new", "format-1"],
  ["format-2", "new"],
  ["new", "format-2"],
  ["format-1", "format-2"],
])("%s, then %s", (first, second) => {
  test("a computed key is found by a later module's constant name", () => {
    const output = outputOf(`const state = createState({ output });
      const look = state.run(await chunkAt(${chunkOf(first, "speed", "computed-names.lua")}));
      const place = look();
      state.run(await chunkAt(${chunkOf(second, "speed", "constant-names.lua")}))(place);
      look();`);
    expect(output).toBe(script("names.out"));
  });

  test("GameMonkey", () => {
    const [robots, factory] = [chunkOf(first, "speed", "robots.gm"), chunkOf(second, "speed", "factory.gm")];
    expectRobots("speed", robots, factory, [robots, factory]);
  });
});

function expectRobots(variant: Variant, robots: string, factory: string, loadingOrder: string[]) {
  const lua = `local ok = pcall(broken, { charge = 1 })
    return total({ 4, 5 }), apply(function(n) return n * 2 end, 4), Robot("lua", 2):drain(1), ok`;
  const output = outputOf(`import { allResults } from "moonlift/runtime";
    for (const path of [${loadingOrder}]) await import(path);
    const use = await chunkAt(${fresh(variant, "use.lua", lua)});
    const state = ${newState(variant)};
    for (const path of [${robots}, ${factory}]) state.run(await chunkAt(path));
    for (let turn = 0; turn < 10; turn++) state.scheduler.advance(1);
    console.log(...allResults(state.load(use))());`);
  expect(output).toBe(`${script("factory.out")}23 9 1 false\n`);
}

describe.each(formats)("%s beside new modules", (format) => {
  describe.each(["stored", "new"])("%s ones loaded first", (first) => {
    const ordered = (old: string, young: string) => (first === "stored" ? [old, young] : [young, old]);

    test("a reload keeps the data, and reaches old instances", () => {
      const edited = fresh("reloadable", "game.lua", script("game.lua").replace("return 1", "return 100"));
      const [before, after] = ordered(chunkOf(format, "reloadable", "game"), edited);
      const output = outputOf(`const state = createState({ output });
        const player = state.run(await chunkAt(${before})).join();
        player.hit();
        state.reload(await chunkAt(${after}));
        console.log(player.hit());`);
      expect(output).toBe("2 101.0\n");
    });

    test.each(["size", "metered"] as const)("%s: GameMonkey", (variant) => {
      const [robots, factory] = [chunkOf(format, variant, "robots"), fresh(variant, "factory.gm")];
      expectRobots(variant, robots, factory, ordered(robots, factory));
    });
  });
});
