// Node picks the platform for browsers under the "browser" condition.
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { moonlift, node } from "./support/cli.js";
import { temporaryProject } from "./support/folder.js";

const script = `
io.open("unclosed.txt", "w"):write("kept")
local file = assert(io.open("save.txt", "w+"))
file:write("return ", 40, "\\n")
print(file:seek("set", 7), file:read("n"), file:close())
assert(io.open("./save.txt", "a")):write("+ 2"):close()
for line in io.lines("save.txt") do print(line) end
print(os.rename("save.txt", "answer.lua"), io.open("save.txt"))
print(dofile("answer.lua"), (require(("answer"):lower())))
print(os.remove("answer.lua"), os.remove("answer.lua"))
print(io.tmpfile():write("scratch"):seek("end"))
`;

test("without a file system, io and os work on one in memory", () => {
  const cwd = temporaryProject({ "main.lua": script });
  expect(moonlift(["build", "main.lua", "-o", "out"], { cwd }).status).toBe(0);
  const { stdout, stderr } = node(["--conditions", "browser", "out/main.js"], { cwd });
  expect(stdout.split("\n"), stderr).toEqual([
    "7\t40\ttrue",
    "return 40",
    "+ 2",
    "true\tnil\tsave.txt: No such file or directory\t2",
    "42\t42",
    "true\tnil\tanswer.lua: No such file or directory\t2",
    "7",
    "",
  ]);
  expect(readdirSync(cwd).sort()).toEqual(["main.lua", "node_modules", "out", "package.json"]);
});
