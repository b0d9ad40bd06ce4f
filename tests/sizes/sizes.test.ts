import { expect, test } from "vitest";
import { compile } from "../../compiler/driver/compile.js";
import { temporaryFolder } from "../support/folder.js";
import { sharedRunner } from "../support/runner.js";
import { shapes } from "./shapes.js";

const run = sharedRunner();

test.for(Object.keys(shapes))("%s: compiles and runs", { timeout: 120_000 }, async (name) => {
  const { count, source, output } = shapes[name];
  const folder = temporaryFolder({ "large.lua": source(count) });
  expect(await run({ folder, name: "large.lua", lua: "5.4" }, { optimize: "speed" })).toEqual({
    status: 0,
    stdout: `${output(count)}\n`,
    stderr: "",
  });
});

test.for(Object.keys(shapes))("%s: the code grows in step with the source", (name) => {
  const { count, source } = shapes[name];
  const [half, whole] = [2, 1].map((part) => compile(source(Math.floor(Math.min(count, 100) / part))).code);
  expect(half).not.toBe("");
  // Each level of nesting is indented once more, and passes on one more variable.
  expect(whole.length / half.length).toBeLessThan(name.startsWith("nested") ? 4 : 2.2);
});
