// Readable code does what the usual code does: in its plain bodies, and in its generators.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { afterAll, describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";
import { findPrograms } from "../support/program-files.js";

const corpus = join(projectRoot, "tests/programs");
const folders = ["conformance", "syntax"];
/** Each runs in a state of its own, which has no files, no arguments and no thread but the one that it is given. */
const programs = folders
  .flatMap((folder) => findPrograms(join(corpus, folder)))
  .filter(
    ({ path, isBuildable }) =>
      isBuildable && !/\b(require|arg|dofile|loadfile|os\.exit)\b/.test(readFileSync(path, "latin1")),
  );

const driver = `
  import { createState } from "moonlift/runtime";
  const outputs = [];
  for (let index = 0; index < ${programs.length}; index++) {
    const { default: chunk } = await import("./" + index + ".js");
    for (const run of ["run", "runAsync"]) {
      let text = "";
      const state = createState({ output: (more) => void (text += more) });
      try { await state[run](chunk); } catch (error) { text += error.stack; }
      outputs.push(text);
    }
  }
  process.stdout.write(JSON.stringify(outputs));`;

describe("the test programs", () => {
  const modules = programs.map(({ path, name, lua }, index) => {
    const { code } = compile(readFileSync(path), {
      name,
      lua,
      optimize: "readable",
      chunk: true,
      compiler: true,
    });
    return [`${index}.js`, code];
  });
  const cwd = temporaryProject({ ...Object.fromEntries(modules), "driver.js": driver }, afterAll);
  const { stdout, stderr } = node(["--stack-size=7000", "driver.js"], { cwd });

  test.each(programs.map((program, index) => [relative(corpus, program.path), program, index]))(
    "%s",
    (_, program, index) => {
      expect(stdout, stderr).not.toBe("");
      const expected = readFileSync(program.expectedPath, "utf8");
      expect(JSON.parse(stdout).slice(2 * index, 2 * index + 2)).toEqual([expected, expected]);
    },
  );
});

test("it has the script's names, and at most three lines for each of the script's", () => {
  const source = readFileSync(join(projectRoot, "samples/playground/examples/classes.lua"), "utf8");
  const { code, map } = compile(source, { optimize: "readable", chunk: true });
  expect(code.split("\n").length).toBeLessThan(3 * source.split("\n").length);
  expect(map.names).toEqual(
    expect.arrayContaining(["Fraction.new", "Fraction:__tostring", "common", "bottom"]),
  );
  const lines = new Set(
    decodedMappings(new TraceMap(map)).flatMap((segments) => segments.map((segment) => segment[2] + 1)),
  );
  source
    .split("\n")
    .forEach((text, index) => /^\s*(local|return|if|for)\b/.test(text) && expect(lines).toContain(index + 1));
});

test("levels are right where it calls, and is called by, ordinary code", () => {
  const source = `
    local text = "local function g() error('inner', 2) end\\ng()"
    print(pcall(load(text .. (... or ""), "=k")))
    local function blames() error("outer", 2) end
    print(pcall(load("local f = ...\\nlocal function g()\\nf()\\nend g()" .. (... or ""), "=k"), blames))`;
  const cwd = temporaryProject({ "main.js": compile(source, { optimize: "readable" }).code });
  expect(node(["main.js"], { cwd }).stdout).toBe("false\tk:2: inner\nfalse\tk:3: outer\n");
});
