import { expect, test } from "vitest";
import { compile } from "../../compiler/driver/compile.js";
import { moonlift, node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";

test.each([
  ["print(math.floor(1.5))", "mathLibrary", ["mathRandomLibrary", "stringLibrary", "pcallLibrary"]],
  ["print(('a'):upper())", "stringLibrary", ["stringPackLibrary", "stackLibrary"]],
  ["print(_G)", "osDateLibrary", ["schedulerLibrary", "jsLibrary", "loadLibrary"]],
])("%s imports %s, but not %j", (source, needed, others) => {
  const { code } = compile(source);
  expect(code).toContain(needed);
  expect(others.filter((name) => code.includes(name))).toEqual([]);
});

test("a built script has each function that it can reach, named or not", () => {
  const scripts = [
    'return os["da" .. ("te"):sub(1)]',
    'local library = table return library["so" .. ("rt"):sub(1)]',
    'return require("math")["ran" .. ("dom"):sub(1)]',
    'return getmetatable("").__index["pa" .. ("ck"):sub(1)]',
    'return _ENV["de" .. ("bug"):sub(1)]["get" .. ("info"):sub(1)]',
    'return ("i1").pack',
    "return debug.upvalueid",
  ];
  const cwd = temporaryProject({
    ...Object.fromEntries(scripts.map((source, index) => [`src/${index}.lua`, source])),
    "app.js": `import { createState } from "moonlift/runtime";
      for (let index = 0; index < ${scripts.length}; index++) {
        console.log(typeof createState().run((await import("./out/" + index + ".chunk.js")).default));
      }`,
  });
  moonlift(["build", "src", "-o", "out"], { cwd });
  expect(node(["app.js"], { cwd }).stdout).toBe("function\n".repeat(scripts.length));
});
