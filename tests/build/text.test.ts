import { join } from "node:path";
import { parse } from "acorn";
import { expect, test } from "vitest";
import { readFolder } from "../bundlers/tools.js";
import { moonlift, node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";

const text = [
  "</script><script>alert(1)</SCRIPT>",
  "<!-- -->",
  "*/ throw 1 /*",
  "\u2028throw 2\u2029",
  "`${throw 3}`",
  "//# sourceMappingURL=other.map",
  "//# sourceURL=other.js",
  "'\"",
].join(" ");
/** Each slash makes a folder. */
const path = `${text.replaceAll("//", "/")} %41?#\n`;

const script = `-- ${text}
---${text}
---@class Thing ${text}
---@field name string ${text}
local M = { [ [==[${text}]==] ] = 1 }
---${text}
---@param mode "</script>*/" ${text}
function M.echo(mode) return [==[${text}]==] end
function M.fail() return M[ [==[ ${text}]==] ].field end
pcall(require, [==[${text}]==])
return M`;

test("text in strings, comments and file names stays text in code, maps and declarations", () => {
  const url = path.split("/").map(encodeURIComponent).join("/");
  const cwd = temporaryProject({
    [`src/${path}.lua`]: script,
    "app.js": `import { echo, fail } from "./out/${url}.js"; console.log(echo()); fail();`,
  });
  expect(moonlift(["build", "src", "-o", "out"], { cwd })).toMatchObject({ status: 0, stderr: "" });

  const output = readFolder(join(cwd, "out"));
  for (const [name, content] of Object.entries(output)) {
    expect(content, name).not.toMatch(/<\/script|<!--|[\u2028\u2029]|URL=other/i);
    if (!name.endsWith(".js")) continue;
    const comments: unknown[] = [];
    parse(content, { ecmaVersion: 2022, sourceType: "module", onComment: comments as never });
    expect(comments, name).toHaveLength(2);
  }
  expect(JSON.parse(output[`${path}.chunk.js.map`]).sourcesContent).toEqual([script]);

  const { stdout, stderr } = node(["--enable-source-maps", "app.js"], { cwd });
  expect(stdout).toBe(`${text}\n`);
  expect(stderr).toMatch(/\.lua:9:\d+\)/);

  const declarations = temporaryProject({ "a.d.ts": output[`${path}.d.ts`] });
  const tsc = join(projectRoot, "node_modules/typescript/bin/tsc");
  expect(node([tsc, "--strict", "--noEmit", "a.d.ts"], { cwd: declarations }).stdout).toBe("");
});
