import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeEach, expect, test } from "vitest";
import { bundle, expectedOutput, projectFiles, readFolder } from "../bundlers/tools.js";
import { node } from "../support/cli.js";
import { afterFile, temporaryFolder } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";
import { skipUnlessAsked } from "../support/enabled.js";
import { copyOfCheckout, succeed, tarball } from "./pack.js";

beforeEach(skipUnlessAsked);

function gitUrl() {
  const copy = copyOfCheckout();
  succeed(copy, "git", "init");
  succeed(copy, "git", "add", ".");
  succeed(copy, "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-m", "Test");
  return `git+${pathToFileURL(copy)}`;
}

const lockfile = JSON.parse(readFileSync(join(projectRoot, "package-lock.json"), "utf8"));
const bundlers = ["vite", "webpack", "webpack-cli"].map(
  (name) => `${name}@${lockfile.packages[`node_modules/${name}`].version}`,
);

const typedUse = `
import { compile } from "moonlift";
import { createState } from "moonlift/runtime";
import rules from "./src/rules.lua?chunk";
import chunk from "./built/rules.chunk.js";
import { update } from "./built/game.js";

createState().run(rules, chunk, compile("").code.length, update(1));
// @ts-expect-error
update("1");
// @ts-expect-error
createState().run("text");
`;

const later = afterFile();

function install(...packages: string[]) {
  const cwd = temporaryFolder(projectFiles, later);
  succeed(cwd, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
  return cwd;
}

let packed: string | undefined;
const installedFromTarball = () => (packed ??= install(tarball(), ...bundlers));

const path = ["--path", "vendor", "--path", "src"];
const timeout = 400_000;

test("from npm pack, it runs a program with the command, the loader, Vite and webpack", { timeout }, () => {
  const cwd = installedFromTarball();
  const command = join(cwd, "node_modules/.bin/moonlift");
  expect(succeed(cwd, command, "run", ...path, "src/main.lua")).toBe(projectFiles["src/main.out"]);
  const linking = [...path, "--include", "src/levels/*.lua", "--module", "host=./host.js"];
  succeed(cwd, command, "build", "src/main.lua", "src/rules.lua", "-o", "built", ...linking);
  expect(node(["built/main.js"], { cwd }).stdout).toBe(projectFiles["src/main.out"]);

  expect(node(["--import", "moonlift/register", "app.js"], { cwd }).stdout).toBe(expectedOutput);
  for (const tool of ["vite", "webpack"] as const) {
    const { status, log } = bundle(tool, cwd);
    expect(status, log).toBe(0);
    expect(node(["out/app.js"], { cwd }).stdout).toBe(expectedOutput);
  }

  writeFileSync(join(cwd, "typed.ts"), typedUse);
  const tsc = join(projectRoot, "node_modules/typescript/bin/tsc");
  const flags = ["--strict", "--noEmit", "--module", "preserve", "--types", "moonlift/client"];
  succeed(cwd, process.execPath, tsc, ...flags, "typed.ts");
});

test("from a git URL, it has the same files, and runs", { timeout }, () => {
  const cwd = install(gitUrl());
  const [own, packed] = [cwd, installedFromTarball()].map((folder) =>
    readFolder(join(folder, "node_modules/moonlift")),
  );
  const names = Object.keys({ ...own, ...packed }).filter((name) => !name.startsWith("node_modules"));
  expect(names.filter((name) => own[name] !== packed[name])).toEqual([]);
  const command = join(cwd, "node_modules/.bin/moonlift");
  expect(succeed(cwd, command, "run", ...path, "src/main.lua")).toBe(projectFiles["src/main.out"]);
});
