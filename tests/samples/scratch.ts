import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { expect } from "vitest";
import { startNode } from "../support/background.js";
import { node } from "../support/cli.js";
import { afterFile, type Cleanup, temporaryProject } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";

const { scripts } = JSON.parse(readFileSync(join(projectRoot, "package.json"), "utf8"));

/** A copy of the samples that a test may edit, in a project where moonlift is a dependency. */
export function copySamples(later?: Cleanup) {
  const folder = temporaryProject({}, later);
  const filter = (path: string) => !["dist", "node_modules"].includes(basename(path));
  for (const name of ["samples", "tsconfig.json"]) {
    cpSync(join(projectRoot, name), join(folder, name), { recursive: true, filter });
  }
  for (const name of ["vite", "@codemirror", "@jridgewell", "@lezer"]) {
    symlinkSync(join(projectRoot, "node_modules", name), join(folder, "node_modules", name), "junction");
  }
  return folder;
}

/** The words for Node that one of the root's npm scripts comes to. */
function commandOf(script: string) {
  const [program, ...words] = scripts[script].split(" ");
  expect(program).toBe("vite");
  return ["node_modules/vite/bin/vite.js", ...words];
}

async function serve(words: string[], folder: string) {
  const { prints } = startNode([...words, "--host", "127.0.0.1", "--port", "0"], folder);
  const [url] = await prints(/http:\/\/127\.0\.0\.1:\d+\//);
  return url;
}

export function serveDevelopment(sample: string, folder: string) {
  return serve(commandOf(sample), folder);
}

/** Gives a function that serves the built sample for the running test. The first call builds it. */
export function useProduction(sample: string) {
  const later = afterFile();
  let built: string | undefined;

  function build() {
    const cwd = copySamples(later);
    const { status, stderr } = node(commandOf(`${sample}:build`), { cwd, env: { NODE_ENV: undefined } });
    expect(status, stderr).toBe(0);
    return cwd;
  }

  return () => serve(commandOf(sample).toSpliced(1, 0, "preview"), (built ??= build()));
}
