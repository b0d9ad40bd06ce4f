import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { node } from "../support/cli.js";
import { type Cleanup, temporaryProject } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";

export function readFolder(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(files.map((file) => [relative(folder, file), readFileSync(file, "utf8")]));
}

/** A program of several modules, with a configuration for each tool that builds it to out/app.js. */
export const projectFiles = readFolder(join(import.meta.dirname, "project"));

/** src/main.out is what lua5.4 prints for src/main.lua, and app.js adds the rest. */
export const expectedOutput = `${projectFiles["src/main.out"]}20 2 2 FRAMES
15
src/game.lua:16: attempt to index a nil value (field 'missing')
`;

export const commands = {
  vite: ["node_modules/vite/bin/vite.js", "build"],
  webpack: ["node_modules/webpack-cli/bin/cli.js"],
  rollup: ["node_modules/rollup/dist/bin/rollup", "--config"],
  esbuild: ["esbuild.config.js"],
};

export type Tool = keyof typeof commands;
export const tools = Object.keys(commands) as Tool[];

/** The project with these files changed, and this checkout's moonlift and bundlers linked into it. */
export function linkedProject(changes: Record<string, string | Uint8Array> = {}, later?: Cleanup) {
  const folder = temporaryProject({ ...projectFiles, ...changes }, later);
  for (const name of [...tools, "webpack-cli", "webpack-dev-server"]) {
    symlinkSync(join(projectRoot, "node_modules", name), join(folder, "node_modules", name), "junction");
  }
  return folder;
}

/** webpack's minifier takes seconds, so it runs only where `minifies` asks for it. */
export function bundle(tool: Tool, cwd: string, { minifies = false } = {}) {
  const flags = tool === "webpack" && !minifies ? ["--no-optimization-minimize", "--no-performance"] : [];
  const { status, stdout, stderr } = node([...commands[tool], ...flags], {
    cwd,
    env: { NODE_ENV: undefined, NO_COLOR: "1" },
  });
  return { status, log: stdout + stderr };
}

/** The `file:line` of the frames of a JavaScript stack that lie in scripts. An inlined helper may repeat one. */
export function scriptFrames(stack: string) {
  const frames = stack.matchAll(/^ +at .*?([\w-]+\.lua:\d+):\d+\)?$/gm);
  return [...new Set([...frames].map(([, place]) => place))];
}
