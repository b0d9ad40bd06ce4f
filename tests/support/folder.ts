import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, onTestFinished } from "vitest";
import { projectRoot } from "./paths.js";

type Files = Record<string, string | Uint8Array>;

export type Cleanup = (action: () => void) => void;

/** For what one test makes and later ones use. Call it outside any test. */
export function afterFile(): Cleanup {
  const actions: (() => void)[] = [];
  afterAll(() => actions.forEach((action) => action()));
  return (action) => void actions.push(action);
}

/** A new folder that holds `files`. It is removed when the running test ends, or else by `later`. */
export function temporaryFolder(files: Files = {}, later: Cleanup = onTestFinished) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "moonlift-")));
  later(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A temporary ES module project in which `moonlift` is installed, so that built output runs. */
export function temporaryProject(files: Files = {}, later?: Cleanup) {
  const folder = temporaryFolder({ "package.json": '{ "type": "module" }', ...files }, later);
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(projectRoot, join(folder, "node_modules/moonlift"), "junction");
  return folder;
}
