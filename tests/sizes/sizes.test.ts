import { expect, test } from "vitest";
import { compile } from "../../compiler/compile.js";
import { moonlift } from "../support/cli.js";
import { temporaryFolder } from "../support/folder.js";
import { shapes } from "./shapes.js";

test.for(Object.keys(shapes))("%s: compiles and runs", { timeout: 120_000 }, (name) => {
  const { count, source, output } = shapes[name];
  const cwd = temporaryFolder({ "large.lua": source(count) });
  expect(moonlift(["run", "large.lua"], { cwd, env: { MOONLIFT_CACHE: cwd } })).toEqual({
    status: 0,
    stdout: `${output(count)}\n`,
    stderr: "",
  });
});

test.for(Object.keys(shapes))("%s: the code grows in step with the source", (name) => {
  const { count, source } = shapes[name];
  const [half, whole] = [2, 1].map((part) => compile(source(Math.floor(Math.min(count, 200) / part))).code);
  expect(half).not.toBe("");
  // Each level of nesting is indented once more, and passes on one more variable.
  expect(whole.length / half.length).toBeLessThan(name.startsWith("nested") ? 4 : 2.2);
});
