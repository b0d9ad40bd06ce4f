import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import moonliftPlugin from "moonlift/esbuild";
import { expect, test } from "vitest";
import { moonlift, node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";

const files = {
  "job.tool": `Run() { Echo("run " + GetProperty("who") + Twice(2)); }\nOther() { Echo("other " + GetProperty("who")); }`,
  "lib.tool":
    "/** Doubles a number. */\nTwice(n) { return 2 * n; }\n// Two lines\n// of remark.\ndefault() { }\n\n// Apart.\n\nLast() { }",
  "app.js": `import job, { Other } from "./job.tool"; import { Twice } from "./lib.tool"; console.log(Twice(4)); Other(); job.Run();`,
};

const beside = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");

test("run takes further files, properties and an entry", () => {
  const cwd = temporaryProject(files);
  const run = (...words: string[]) => moonlift(["run", ...words], { cwd });
  expect(run("job.tool", "lib.tool", "PARAM=who=é=.tool").stdout).toBe("run é=.tool4\n");
  expect(run("--entry", "Other", "job.tool", "PARAM=who=x").stdout).toBe("other x\n");
  expect(run("lib.tool")).toMatchObject({ status: 1, stderr: expect.stringContaining("no function 'Run'") });
  expect(run("job.tool", "who=x")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("PARAM=name=value"),
  });
});

test("a built file starts if it has an entry point, and has declarations", () => {
  const cwd = temporaryProject(files);
  moonlift(["build", "job.tool", "lib.tool", "-o", "out"], { cwd });
  expect(node(["--import", "./out/lib.js", "out/job.js", "PARAM=who=x"], { cwd }).stdout).toBe("run x4\n");
  expect(node(["out/job.js", "--entry", "Other"], { cwd }).stdout).toBe("other \n");
  const declarations = readFileSync(join(cwd, "out/lib.d.ts"), "utf8");
  expect(declarations).toContain("/** Doubles a number. */\nexport declare const Twice: (n: any) => any;");
  expect(declarations).not.toMatch(/Apart|as default/);
});

test("Throw ends the run with its line, also when built", () => {
  const cwd = temporaryProject({ "a.tool": beside("context-throw.tool") });
  moonlift(["build", "a.tool", "-o", "out"], { cwd });
  const outcomes = [
    moonlift(["run", "a.tool"], { cwd }),
    node(["--enable-source-maps", "out/a.js"], { cwd }),
  ];
  for (const { status, stdout, stderr } of outcomes) {
    expect([status, stdout]).toEqual([1, beside("context-throw.txt")]);
    expect(stderr).toMatch(/a\.tool:29: stock is short by 3[^]*a\.tool:29:[^]*a\.tool:48:/);
  }
});

test("check warns of likely slips", () => {
  const cwd = temporaryProject({
    "a.tool": `class A { } A::A() { }\nRun(; total) {\n echo(1);\n Echo(totel);\n Run(1);\n FromHost(elsewhere);\n Echo("C:\\data");\n}`,
  });
  const { status, stdout } = moonlift(["check", "--format", "json", "a.tool"], { cwd });
  const found = JSON.parse(stdout).map(({ line, code }: { line: number; code: string }) => `${line} ${code}`);
  expect([status, found.sort()]).toEqual([
    0,
    [
      "1 constructor-result",
      "3 misspelt-global",
      "4 misspelt-global",
      "5 argument-count",
      "7 unknown-escape",
    ],
  ]);
});

test("the prompt takes definitions, statements and expressions", () => {
  const input = 'Twice(n) {\n return 2 * n;\n}\nx = Twice(4);\nx + 1\nEcho("hi")\n';
  expect(moonlift(["repl", "--language", "tool"], { input }).stdout).toBe("9\nhi\n");
});

test("an import defines the functions, and a bundle holds only the families that are named", async () => {
  const cwd = temporaryProject(files);
  const { outputFiles } = await build({
    bundle: true,
    format: "esm",
    platform: "node",
    minify: true,
    write: false,
    absWorkingDir: cwd,
    entryPoints: ["app.js"],
    plugins: [moonliftPlugin({ declarations: false })],
  });
  const [{ text }] = outputFiles;
  const outcomes = [
    node(["--import", "moonlift/register", "app.js"], { cwd }),
    node(["--input-type=module"], { input: text }),
  ];
  expect(outcomes.map(({ stdout }) => stdout)).toEqual(Array(2).fill("8\nother \nrun 4\n"));
  expect(
    ["GetProperty", "CalculatorEvaluate", "ReadIniValue", "DateAdd"].filter((word) => text.includes(word)),
  ).toEqual(["GetProperty"]);
});
