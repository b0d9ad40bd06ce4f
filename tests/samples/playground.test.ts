import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { patience, useBrowser } from "../support/browser.js";
import { projectRoot } from "../support/paths.js";
import { copySamples, serveDevelopment, useProduction } from "./scratch.js";

const newPage = useBrowser();
const serveProduction = useProduction("playground");

const referenceOutput = (name: string) =>
  readFileSync(join(projectRoot, `samples/playground/examples/${name}.out`), "utf8");

async function openPlayground(page: Page, url: string) {
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(url);
  const textOf = (selector: string) =>
    expect.poll(async () => (await page.locator(selector).allTextContents()).join(""), patience);

  async function write(script: string) {
    await page.focus("#source .cm-content");
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(script);
  }

  await textOf("#output").toBe(referenceOutput("mandelbrot"));
  return { errors, textOf, write, pick: (label: string) => page.selectOption("#example", { label }) };
}

test("the dev server's playground runs each example as the reference does", async () => {
  const page = await newPage();
  const { errors, pick, textOf } = await openPlayground(
    page,
    await serveDevelopment("playground", copySamples()),
  );
  const examples = {
    Classes: "classes",
    Coroutines: "coroutines",
    "GameMonkey threads": "threads",
    "Integers and floats": "numbers",
    Primes: "primes",
    "TinScript objects": "rockets",
    "TOOL classes": "accounts",
  };
  for (const [label, name] of Object.entries(examples)) {
    await pick(label);
    await textOf("#output").toBe(referenceOutput(name));
    await textOf("#status").toContain("Finished");
  }
  expect(errors).toEqual([]);
});

const debugged = [
  {
    label: "Classes",
    name: "classes",
    line: 11,
    stack: "Fraction.new (main)",
    local: ["common", "1"],
    watch: "top + bottom",
    value: "1",
  },
  {
    label: "GameMonkey threads",
    name: "threads",
    line: 5,
    stack: "patrol",
    local: ["post", '"gate"'],
    watch: "posts[1]",
    value: '"tower"',
  },
  {
    label: "TinScript objects",
    name: "rockets",
    line: 10,
    stack: "Rocket::Burn",
    local: ["climb", "4.5000"],
    watch: "climb * 2",
    value: "9.0000",
  },
  {
    label: "TOOL classes",
    name: "accounts",
    line: 9,
    stack: "Account::Account Run",
    local: ["owner", '"Ada"'],
    watch: "balance + 1",
    value: "1001",
  },
];

test("the playground's debugger stops, steps and shows variables in each language", async () => {
  const page = await newPage();
  const { errors, pick, textOf } = await openPlayground(page, await serveProduction());
  const valueOf = (name: string) => textOf(`#variables .row:has(.name:text-is("${name}")) .value`);
  const clickLine = (line: number) =>
    page.click(`#source .cm-lineNumbers .cm-gutterElement:text-is("${line}")`);

  for (const { label, name, line, stack, local, watch, value } of debugged) {
    await pick(label);
    await clickLine(line);
    await textOf("#status").toBe(`Paused at line ${line}`);
    expect((await page.locator("#stack .name").allTextContents()).join(" ")).toBe(stack);
    await page.click("#stepOver");
    await textOf("#status").toBe(`Paused at line ${line + 1}`);
    await valueOf(local[0]).toBe(local[1]);
    await page.fill("#watch", watch);
    await page.press("#watch", "Enter");
    await valueOf(watch).toBe(value);
    await page.fill("#watch", ")");
    await page.press("#watch", "Enter");
    await valueOf(")").toMatch(/^(?!expression:|error\[)./);
    await clickLine(line);
    await page.click("#resume");
    await textOf("#status").toBe("Finished");
    await textOf("#output").toBe(referenceOutput(name));
  }

  await pick("An endless loop");
  await page.click("#debug");
  await textOf("#status").toContain("Paused");
  await page.click("#animate");
  await textOf("#output").toContain("Counting for ever...");
  await page.click("#resume");
  await page.click("#pause");
  await textOf("#status").toContain("Paused");
  await page.click("#stop");
  await textOf("#status").toBe("Stopped");
  expect(errors).toEqual([]);
});

test("the built playground shows matches, errors and text, and stops scripts", async () => {
  const page = await newPage();
  const url = await serveProduction();
  const { errors, pick, textOf, write } = await openPlayground(page, url);

  await write('local moon = "é🌙"; local other = moon\nprint(#other, #other / 2, 12345)');
  await textOf("#output").toBe("6\t3.0\t12345\n");
  await page.click("#source .token-literal:text-is('2')");
  await textOf("#javascript .match").toMatch(/divide\(.*other\.length, 2\)/);
  // The match has scrolled the start of each line under the gutter.
  await page.locator("#javascript .cm-scroller").evaluate((pane) => pane.scrollTo(0, 0));
  await page.locator("#javascript .cm-line", { hasText: "other = moon" }).getByText("other").click();
  await textOf("#source .match-line").toContain("local other = moon");
  await textOf("#source .match").toMatch(/^(local|other)$/);

  await page.selectOption("#language", "5.1");
  await textOf("#output").toBe("6\t3\t12345\n");

  await pick("A syntax error");
  await textOf("#source .cm-lintRange-error").toBe("!=");
  await textOf("#output .error").toContain("script.lua:3:12");
  await write("print(1)\n  local x = nil + 1");
  await textOf("#output").toBe("1\nscript.lua:2: attempt to perform arithmetic on a nil value");
  await textOf("#source .cm-lintRange-error").toBe("local x = nil + 1");

  await write('io.write("<b>bold</b>"):write(1.0) error("<i>slanted</i>", 0)');
  await textOf("#output").toBe("<b>bold</b>1.0<i>slanted</i>");
  expect(await page.locator("b, i").count()).toBe(0);

  await write('io.write("a", nil)');
  await textOf("#output").toBe("script.lua:1: bad argument #2 to 'write' (string expected, got nil)");

  await pick("An endless loop");
  await textOf("#output").toContain("Counting for ever...");
  await textOf("#status").toBe("Stopped by a limit");
  await textOf("#output .error").toContain("limit exceeded");
  await page.evaluate(
    () => (document.querySelector("#run").click(), document.querySelector("#stop").click()),
  );
  await textOf("#status").toBe("Stopped");

  await write('for line = 1, 200 do print(("x"):rep(999)) end');
  await textOf("#output").toMatch(/^(x{999}\n){100}Only the first 100000 characters are shown\.$/);
  expect(errors).toEqual([]);
});
