import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bundle, commands, linkedProject } from "../bundlers/tools.js";
import { filesOf } from "../docs/blocks.js";
import { startNode } from "../support/background.js";
import { open, patience, useBrowser } from "../support/browser.js";
import { projectRoot } from "../support/paths.js";

const newPage = useBrowser();

const counter = (version: number) => `
  local words = require "words"
  local M = { version = ${version} }
  local count = 0
  function M.next() count = count + 1 return words.label() .. " ${version} " .. count end
  return M`;
const words = (label: string) => `return { label = function() return require("counter") and "${label}" end }`;

const liveFiles = {
  "counter.lua": counter(1),
  "words.lua": words("first"),
  "title.lua": 'return "old"',
  "app.js": `
    import { next } from "./counter.lua";
    import title from "./title.lua";
    document.title = title;
    console.log("start", next());
    const report = () => console.log("update", next());
    if (import.meta.hot) import.meta.hot.accept("./counter.lua", report);
    if (import.meta.webpackHot) import.meta.webpackHot.accept("./counter.lua", report);`,
  "public/index.html": '<link rel="icon" href="data:," /><script defer src="/app.js"></script>',
};

test.each([
  {
    tool: "vite",
    words: [commands.vite[0], "--port", "0"],
    overlay: "vite-error-overlay .window",
  },
  {
    tool: "webpack",
    words: [...commands.webpack, "serve", "--mode", "development", "--port", "0"],
    frame: "#webpack-dev-server-client-overlay",
    overlay: "body",
  },
])("the $tool dev server updates the page, shows an error and recovers", async (server) => {
  const cwd = linkedProject(liveFiles);
  const { prints } = startNode([...server.words, "--host", "127.0.0.1"], cwd);
  const [url] = await prints(/http:\/\/127\.0\.0\.1:\d+\//);
  const { page, output } = await open(await newPage(), url);
  const edit = (name: string, text: string) => writeFileSync(join(cwd, name), text);
  const sees = (line: string) => expect.poll(output, patience).toContain(line);
  await sees("start first 1 1\n");

  edit("counter.lua", counter(2));
  await sees("update first 2 2\n");
  edit("words.lua", words("second"));
  // The count goes on. A watcher may see one save as two, and so update once more.
  await expect.poll(output, patience).toMatch(/update second 2 [345]\n/);

  edit("words.lua", "local a = 1\nif a != 2 then end");
  const overlay = (server.frame ? page.frameLocator(server.frame) : page).locator(server.overlay);
  await expect.poll(() => overlay.innerText(), patience).toMatch(/words\.lua:2:6[^]*if a != 2 then end/);
  edit("words.lua", words("third"));
  await sees(" third 2 ");
  await expect.poll(() => page.locator(server.frame ?? server.overlay).count(), patience).toBe(0);

  edit("title.lua", 'return "new"');
  await expect.poll(() => page.title().catch(String), patience).toBe("new");
});

const everywhere = {
  "index.html": `<link rel="icon" href="data:," />
    <script type="module" src="/app.js"></script>
    <script type="module" src="/page.lua"></script>`,
  "page.lua": 'print("page")',
  "app.js": `
    import { who } from "dependency";
    import Scripted from "./worker.lua?worker";
    const workers = [
      new Scripted(),
      new Worker(new URL("./worker.lua", import.meta.url), { type: "module" }),
      new Worker(new URL("./worker.js", import.meta.url), { type: "module" }),
    ];
    const answers = workers.map((worker) => new Promise((resolve) => (worker.onmessage = resolve)));
    Promise.all(answers).then((events) => console.log(who(), ...events.map(({ data }) => data)));`,
  "worker.lua": 'local js = require "js" js.postMessage(js.document == nil and require "util")',
  "worker.js": 'import util from "./util.lua"; postMessage(util);',
  "util.lua": 'return "app"',
  "node_modules/dependency/package.json": '{ "name": "dependency", "type": "module", "main": "index.js" }',
  "node_modules/dependency/index.js": 'export * from "./main.lua";',
  "node_modules/dependency/main.lua": 'return { who = function() return (require "util") end }',
  "node_modules/dependency/util.lua": 'return "dependency"',
  "vite.config.js": 'import lua from "moonlift/vite"; export default { plugins: [lua()] };',
};

test.each(["serve", "preview"])(
  "vite %s runs scripts in a page, in workers and in a package",
  async (command) => {
    const cwd = linkedProject(everywhere);
    if (command === "preview") expect(bundle("vite", cwd)).toMatchObject({ status: 0 });
    const { prints } = startNode([commands.vite[0], command, "--port", "0", "--host", "127.0.0.1"], cwd);
    const [url] = await prints(/http:\/\/127\.0\.0\.1:\d+\//);
    const { output } = await open(await newPage(), url);
    await expect.poll(output, patience).toBe("page\ndependency app app app\n");
  },
);

test("the guide's worker answers", async () => {
  const cwd = linkedProject(filesOf(readFileSync(join(projectRoot, "docs/workers.md"), "utf8")));
  const { prints } = startNode([commands.vite[0], "--port", "0", "--host", "127.0.0.1"], cwd);
  const { output } = await open(await newPage(), (await prints(/http:\/\/127\.0\.0\.1:\d+\//))[0]);
  await expect.poll(output, patience).toBe("25 primes, up to 97\n");
});
