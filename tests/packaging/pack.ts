import { cpSync, existsSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { execute } from "../support/cli.js";
import { type Cleanup, temporaryFolder } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";

const registryAccess = { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS };

export function succeed(cwd: string, command: string, ...words: string[]) {
  const { status, stdout, stderr } = execute(command, words, {
    cwd,
    env: { NODE_ENV: undefined, ...(command === "npm" && registryAccess) },
    timeout: 300_000,
  });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** The checkout as a fresh clone would have it. Packing in place would rebuild dist/ under the other tests. */
export function copyOfCheckout(later?: Cleanup) {
  const copy = temporaryFolder({}, later);
  const files = succeed(projectRoot, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter((name) => name && existsSync(join(projectRoot, name)))) {
    cpSync(join(projectRoot, file), join(copy, file));
  }
  return copy;
}

export function tarball(later?: Cleanup) {
  const copy = copyOfCheckout(later);
  symlinkSync(join(projectRoot, "node_modules"), join(copy, "node_modules"), "junction");
  succeed(copy, "npm", "pack");
  return join(
    copy,
    readdirSync(copy).find((name) => name.endsWith(".tgz"))!,
  );
}
