import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { compile } from "moonlift";
import plugin from "moonlift/esbuild";
import { expect, test } from "vitest";
import { bundle, linkedProject, projectFiles, tools } from "../bundlers/tools.js";
import { moonlift, node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";

test("run and built code both go on after errors, and then fail", () => {
  const cwd = temporaryProject({
    "a.tin":
      'void F(int n) {\n  Print(6 / n);\n}\nschedule(0, 1, hash("F"), 0);\nschedule(0, 3600000, hash("F"), 2);\nG();',
  });
  moonlift(["build", "a.tin", "-o", "out"], { cwd });
  for (const { status, stdout, stderr } of [
    moonlift(["run", "a.tin"], { cwd }),
    node(["out/a.js"], { cwd }),
  ]) {
    expect([status, stdout]).toEqual([1, "3\n"]);
    expect(stderr).toMatch(/a\.tin:6: undefined function 'G'[^]*a\.tin:2: division by zero/);
  }
});

test("--language takes the original's .ts files, and a constant path is linked", () => {
  const cwd = temporaryProject({
    "game/main.ts": 'Include("lib.ts"); Include("game/lib.ts"); Print(Two(), Exec("absent.ts"));',
    "game/lib.ts": 'Print("lib"); int Two() { return 2; }',
  });
  const flags = ["--language", "tinscript", "game/main.ts"];
  const built = moonlift(["build", ...flags, "-o", "out"], { cwd });
  expect(built.stderr).toContain("file 'absent.ts' not found");
  expect(moonlift(["run", ...flags], { cwd }).stdout).toBe("lib\n2false\n");
  expect(node(["main.js"], { cwd: join(cwd, "out") }).stdout).toBe("lib\n2false\n");
  expect(moonlift(["check", ...flags], { cwd })).toMatchObject({ status: 0, stderr: "" });
});

test("SaveObjects writes a script that makes the objects again", () => {
  const cwd = temporaryProject({
    "save.tin": `object all = create CObjectGroup("all"); object o = create CScriptObject("o"); all.AddObject(o);
      float o.small = 0.00001; object o.home = all; string[2] o.words; o.words[1] = StringCat("'", '"', "\`");
      hashtable o.bag; vector3f o.bag["a", 1] = "1 2 3"; SaveObjects(all, "saved");`,
    "load.tin": `void Show() { object o = FindObject("o"); Print(o.small * 1000, o.home == o.GetGroupID(), o.words[1], o.bag["a", 1]); }
      Exec(StringCat("saved", ".tin")); schedule(0, 2, hash("Show"));`,
  });
  moonlift(["run", "save.tin"], { cwd });
  moonlift(["build", "load.tin", "-o", "out"], { cwd });
  for (const { stdout } of [moonlift(["run", "load.tin"], { cwd }), node(["out/load.js"], { cwd })]) {
    expect(stdout).toBe("0.0100true'\"`1.0000 2.0000 3.0000\n");
  }
});

test("the prompt shows values, takes several lines, and runs what is scheduled", () => {
  const input =
    'int n = 3\nint Square(int x) {\n return x * x; }\nSquare(n)\nn / 2.0\nPrint("once")\nschedule(0, 9, hash("Print"), "due");\n';
  expect(moonlift(["repl", "--language", "tinscript"], { input }).stdout).toBe("9\n1.5000\nonce\n1\ndue\n");
});

const files = {
  "src/game.tin":
    'int gTicks; Include("scripts/old.ts"); void Tick() { gTicks += Step(1, 2); } repeat(0, 10, hash("Tick"));',
  "scripts/old.ts":
    "int Sum(bool a, bool b) { return 0 + a + b; } int Step(int a, int b) { return Sum(a < b, b > (a & 1)); }",
  "app.js": `import { defaultContext } from "moonlift/tinscript";
    import game, { Tick } from "./src/game.tin";
    import { Sum } from "./scripts/old.ts";
    defaultContext().scheduler.advance(0.01);
    Tick();
    console.log(game.gTicks, Sum(true, 0));`,
};
const languages = { tinscript: "scripts/*.ts" };

test("the Node loader imports .tin files, and .ts files by a pattern", () => {
  const cwd = temporaryProject({
    ...files,
    "package.json": JSON.stringify({ type: "module", moonlift: { languages } }),
  });
  const { stdout, stderr } = node(["--import", "moonlift/register", "app.js"], { cwd });
  expect(stdout, stderr).toBe("4 1\n");
});

test.each(tools)("%s does too", (tool) => {
  const name = `${tool}.config.js`;
  const config = projectFiles[name].replace(
    "(options)",
    `({ ...options, languages: ${JSON.stringify(languages)} })`,
  );
  const cwd = linkedProject({ ...files, [name]: config });
  const { status, log } = bundle(tool, cwd);
  expect(status, log).toBe(0);
  expect(node(["out/app.js"], { cwd }).stdout).toBe("4 1\n");
});

test("a Lua bundle holds nothing of TinScript, even with the compiler, and a TinScript bundle no compiler", async () => {
  const cwd = temporaryProject({
    "a.lua": "print(load(arg[1]))",
    "a.tin": 'Print(Exec("b.tin"));',
    "b.tin": "",
  });
  const [lua, tinScript] = await Promise.all(
    ["a.lua", "a.tin"].map(async (entry) => {
      const outfile = join(cwd, `${entry}.js`);
      await build({
        absWorkingDir: cwd,
        entryPoints: [join(cwd, entry)],
        outfile,
        bundle: true,
        format: "esm",
        logLevel: "silent",
        plugins: [plugin()],
      });
      return readFileSync(outfile, "utf8");
    }),
  );
  const holds = (text: string) =>
    ["CObjectGroup", "is never closed", "vector3f"].map((word) => text.includes(word));
  expect([holds(lua)[0], holds(lua)[2], holds(tinScript)]).toEqual([false, false, [true, false, true]]);
});

test("declarations come from the signatures", () => {
  const source =
    "int[2] gSlots;\n// How far it is.\nfloat Reach(vector3f from, object[] targets, hashtable new) {}\nvoid A::Hidden() {}";
  const { declarations } = compile(source, { name: "a.tin" });
  expect(declarations).toContain(
    "Reach(from: Vector3, targets: (object | undefined)[], $new: Record<string, any>): number;",
  );
  expect(declarations).toMatch(/How far it is[^]*gSlots: number\[\];/);
  expect(declarations).not.toContain("Hidden");
});
