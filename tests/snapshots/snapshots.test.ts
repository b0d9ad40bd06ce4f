// Each NAME.md shows a script above its JavaScript, so that a change to the lowering shows in review.
// To add one, write the file with its Lua block alone. `npm run snapshots` renews them all.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";

const pages = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".md"));

test.each(pages)("%s", async (page) => {
  const path = join(import.meta.dirname, page);
  const [block, optimize = "speed", source] = /^```lua(?: (\w+))?\n(.*?)^```\n/ms.exec(readFileSync(path, "utf8"))!;
  const { code, diagnostics } = compile(source, { name: page.replace(".md", ".lua"), optimize, chunk: true });
  expect(diagnostics).toEqual([]);
  await expect(`${block}\n\`\`\`js\n${code.trimEnd()}\n\`\`\`\n`).toMatchFileSnapshot(path);
});
