// The application in docs/web.md, as it stands there, in a browser. tests/docs runs the rest of that page.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { build } from "esbuild";
import moonlift from "moonlift/esbuild";
import { expect, onTestFinished, test } from "vitest";
import { blocksOf, fileNameOf } from "../docs/blocks.js";
import { patience, useBrowser } from "../support/browser.js";
import { temporaryProject } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";

const newPage = useBrowser();

async function serveGuide(posted: unknown[]) {
  const blocks = blocksOf(readFileSync(join(projectRoot, "docs/web.md"), "utf8")).filter(fileNameOf);
  const files = Object.fromEntries(blocks.map((block) => [fileNameOf(block), block.code]));
  const root = temporaryProject(files);
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ["main.js"],
    plugins: [moonlift({ root })],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const server = createServer(async (request, response) => {
    const answer = (type: string, body: string, status = 200) =>
      response.writeHead(status, { "Content-Type": `${type}; charset=utf-8` }).end(body);
    if (request.url === "/main.js") return answer("text/javascript", outputFiles[0].text);
    if (request.url !== "/api/todos") return answer("text/html", files["index.html"]);
    if (request.method === "GET") return answer("application/json", `[{ "title": "Café", "done": true }]`);
    const body = await text(request);
    posted.push([request.headers["content-type"], JSON.parse(body)]);
    answer("application/json", body, JSON.parse(body).title === "" ? 422 : 200);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

test("the application of the guide loads, saves and reports a failure", async () => {
  const page = await newPage();
  const [posted, errors]: unknown[][] = [[], []];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(await serveGuide(posted), patience);
  await expect.poll(() => page.locator("li.done").allTextContents(), patience).toEqual(["Café"]);

  await page.fill("input", "Tea");
  await page.click("button");
  await page.click("li:has-text('Tea')");
  expect(await page.locator("li.done").allTextContents()).toEqual(["Café", "Tea"]);
  expect(posted).toEqual([["application/json", { title: "Tea", done: false, tags: [] }]]);
  expect(await page.evaluate("history.state")).toEqual({ added: "Tea" });

  await page.click("button");
  await expect.poll(() => page.textContent("[role=alert]"), patience).toBe("the server answered 422");
  expect(errors).toEqual([]);
});
