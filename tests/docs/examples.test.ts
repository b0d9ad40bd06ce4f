/**
 * Runs the code in README.md and docs/, in one temporary project for each page.
 *
 * - A block that starts with a file name in a comment, or has the flag `file=NAME`, is written to that file.
 * - Other `js`, `lua`, `gm` and `sh` blocks run, and must succeed unless they have the flag `fails`.
 *   Their `//>` and `-->` comments, if any, are all of their output. `lua=5.1` chooses a dialect.
 * - In a `console` block, each `$ command` must print what follows it.
 * - The flag `skip` marks a fragment.
 */
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { execute, moonlift, node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { cliPath, projectRoot } from "../support/paths.js";
import { blocksOf, commandsOf, fileNameOf, promisedLines, type Block } from "./blocks.js";

const manual = readdirSync(join(projectRoot, "docs")).filter((name) => name.endsWith(".md"));
const pages = ["README.md", ...manual.map((name) => `docs/${name}`)];

function write(folder: string, name: string, text: string) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
  return name;
}

function newProject() {
  const folder = temporaryProject();
  const scripts = { moonlift: `exec "${process.execPath}" "${cliPath}" "$@"`, npx: `exec "$@"` };
  for (const [name, script] of Object.entries(scripts)) {
    chmodSync(join(folder, write(folder, `node_modules/.bin/${name}`, `#!/bin/sh\n${script}\n`)), 0o755);
  }
  return folder;
}

function shell(cwd: string, script: string) {
  const PATH = [
    ...[cwd, projectRoot].map((folder) => join(folder, "node_modules/.bin")),
    process.env.PATH,
  ].join(delimiter);
  return execute("sh", ["-ec", script], { cwd, env: { PATH, NO_COLOR: "1" } });
}

function run(cwd: string, { language, flags, code }: Block) {
  if (language === "sh") return shell(cwd, code);
  if (language === "js")
    return node(["--import", "moonlift/register", write(cwd, "example.js", code)], { cwd });
  if (language !== "lua" && language !== "gm") return undefined;
  const dialect = flags.lua ? ["--lua", flags.lua] : [];
  return moonlift(["run", ...dialect, write(cwd, `example.${language}`, code)], { cwd });
}

/** A page shows tabs as spaces. */
function loosely(text: string) {
  return text
    .replace(/[ \t]+/g, " ")
    .replace(/ $/gm, "")
    .trimEnd();
}

function check(folder: string, block: Block, place: string) {
  for (const { command, output } of block.language === "console" ? commandsOf(block.code) : []) {
    expect
      .soft(loosely(shell(folder, `exec 2>&1; ${command}`).stdout), `${place}: ${command}`)
      .toBe(loosely(output));
  }
  const result = run(folder, block);
  if (result === undefined) return;
  expect
    .soft(result.status !== 0, `${place} exits with ${result.status}\n${result.stderr}`)
    .toBe("fails" in block.flags);
  const promised = promisedLines(block.code);
  if (promised.length > 0) expect.soft(loosely(result.stdout), place).toBe(loosely(promised.join("\n")));
}

const examples = pages
  .map((page) => [page, blocksOf(readFileSync(join(projectRoot, page), "utf8"))] as const)
  .filter(([, blocks]) => blocks.some(({ flags }) => !("skip" in flags)));

test.each(examples)("the code in %s works", (page, blocks) => {
  const folder = newProject();
  for (const block of blocks.filter(({ flags }) => !("skip" in flags))) {
    const name = fileNameOf(block);
    if (name) write(folder, name, block.code);
    else check(folder, block, `${page}:${block.line}`);
  }
});

test.each(pages)("the links in %s lead to files and headings", (page) => {
  const prose = readFileSync(join(projectRoot, page), "utf8").replace(/```[^]*?```|`.*?`/g, "");
  const broken = [...prose.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path === "" ? join(projectRoot, page) : join(projectRoot, dirname(page), path);
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

function anchorsOf(file: string) {
  return [...readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}
