import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { compileChunk } from "../../../dist/index.js";
import { createState } from "../../../dist/runtime.js";
import { prelude, randomProgram } from "./program.js";

export interface Difference {
  seed: number;
  source: string;
  expected: string;
  actual: string;
}

/** As in "4.0". */
export function versionOf(interpreter: string): string {
  const { stdout, stderr } = spawnSync(interpreter, ["-v"], { encoding: "latin1", input: "" });
  const version = /^Lua (\d\.\d)/m.exec(`${stdout}${stderr}`)?.[1];
  if (version === undefined) throw new Error(`${interpreter} is no Lua interpreter`);
  return version;
}

/** JavaScript cannot tell the sign of a NaN, and the host sees bytes as UTF-8. */
function normalize(output: string): string {
  return output.replace(/ *[-+ ]?(nan)/gi, "$1").replace(/[^\0-\x7f]+/g, "?");
}

/** Lua 2.5 reads a pragma into its buffer for tokens, and a short token that follows is named with the leftovers. */
const STALE_TOKEN = /^> last token read: "[^\w\s"']{1,3}e?b?ug" at line/m;

function expectedOf(interpreter: string, folder: string, source: string): string | undefined {
  writeFileSync(join(folder, "input.lua"), source);
  const { stdout, status } = spawnSync(interpreter, ["input.lua"], {
    cwd: folder,
    encoding: "latin1",
    timeout: 5000,
  });
  return status === 0 && !STALE_TOKEN.test(stdout) ? normalize(stdout) : undefined;
}

/** Compiling them takes longer than compiling a program. */
const preludes = new Map<string, object>();

function actualOf(lua: string, source: string, seed: number): string {
  let output = "";
  const optimize = (["speed", "speed", "size", "off"] as const)[seed % 4];
  const metered = seed % 5 === 0;
  try {
    const limits = metered ? { steps: 1e10 } : undefined;
    const options = { lua, optimize, metered };
    const key = JSON.stringify(options);
    if (!preludes.has(key)) preludes.set(key, compileChunk(prelude(lua), options));
    const state = createState({ output: (text: string) => (output += text), limits });
    state.run(preludes.get(key));
    state.run(compileChunk(source, options));
  } catch (caught) {
    output += String(caught);
  }
  return normalize(output);
}

/** Compares `count` programs. One that the interpreter does not finish, or garbles, is passed over and counted. */
export async function compareWith(interpreter: string, count: number, firstSeed: number) {
  const version = versionOf(interpreter);
  const folder = mkdtempSync(join(tmpdir(), "moonlift-"));
  const differences: Difference[] = [];
  let unfit = 0;
  try {
    for (let seed = firstSeed; seed < firstSeed + count + unfit && unfit <= count; seed++) {
      const source = randomProgram(version, seed);
      const expected = expectedOf(interpreter, folder, prelude(version) + source);
      const actual = expected === undefined ? undefined : actualOf(version, source, seed);
      if (expected === undefined) unfit++;
      else if (actual !== expected) differences.push({ seed, source, expected, actual: actual! });
      // Compiled chunks are freed only between turns of the event loop.
      await setImmediate();
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  return { version, differences, unfit };
}
