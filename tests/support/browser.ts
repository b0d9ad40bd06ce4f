import { existsSync } from "node:fs";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, beforeEach, onTestFinished } from "vitest";
import { skipUnlessAsked } from "./enabled.js";

const executablePath = process.env.CHROMIUM ?? "/usr/bin/chromium";

/** It only stops a hang. */
export const patience = { timeout: 60_000 };

/** Gives a function that opens a page for the running test. The file's tests are skipped without Chromium. */
export function useBrowser() {
  let browser: Browser | undefined;
  beforeEach((context) => {
    skipUnlessAsked(context);
    context.skip(!existsSync(executablePath), "Chromium is not installed; CHROMIUM may name it");
  });
  afterAll(() => browser?.close());

  return async () => {
    browser ??= await chromium.launch({ executablePath });
    const page = await browser.newPage();
    page.setDefaultTimeout(patience.timeout);
    onTestFinished(() => page.close());
    return page;
  };
}

/** Goes to `url`. `output` gives what the page has logged or thrown so far. */
export async function open(page: Page, url: string) {
  const lines: string[] = [];
  page.on("console", (message) => message.type() === "log" && lines.push(`${message.text()}\n`));
  page.on("pageerror", (error) => lines.push(`${error.stack}\n`));
  await page.goto(url, patience);
  return { page, output: () => lines.join("") };
}
