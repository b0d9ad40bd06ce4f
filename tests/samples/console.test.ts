import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { copySamples, serveDevelopment, useProduction } from "./scratch.js";

const newPage = useBrowser();
const serveProduction = useProduction("console");

async function open(url: string) {
  const page = await newPage();
  await page.goto(url);
  await page.getByText("The pond has 12 fish.").waitFor();
  return page;
}

/** The line of the log that answers. */
async function ask(page: Page, line: string) {
  const count = await page.locator("#log div").count();
  await page.fill("#prompt", line);
  await page.press("#prompt", "Enter");
  return page
    .locator("#log div")
    .nth(count + 1)
    .textContent();
}

test("the console of the built pond reads, changes and redefines the running program", async () => {
  const page = await open(await serveProduction());
  expect(await ask(page, 'AddFish("Nemo"); gSchool.Used()')).toBe("13");
  expect(await ask(page, 'string Fish::Colour() { return "pink"; } FindObject("Nemo").Colour()')).toBe(
    '"pink"',
  );
  expect(await ask(page, "gSpeed = 0; gSped")).toContain("unknown variable 'gSped'; did you mean 'gSpeed'?");
  expect(await ask(page, "while (true) {}")).toContain("step limit exceeded");
  expect(await ask(page, "V3fLength(gSchool.First().velocity) > 0")).toBe("true");
});

test("saving the script changes the pond, and keeps its fish", async () => {
  const folder = copySamples();
  const page = await open(await serveDevelopment("console", folder));
  expect(await ask(page, 'AddFish("Nemo"); gSpeed')).toBe("70");
  const file = join(folder, "samples/console/pond.tin");
  writeFileSync(
    file,
    readFileSync(file, "utf8").replace("gSpeed = 70", "gSpeed = 90").replace("#ffd479", "orange"),
  );
  await page.getByText("Updated the running pond.").waitFor();
  const line = 'StringCat(gSchool.Used(), " ", gSpeed, " ", FindObject("Goldie").Colour())';
  expect(await ask(page, line)).toBe('"13 90.0000 orange"');
});
