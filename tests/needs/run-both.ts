import { node } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";

const runner = `import { readFileSync, writeFileSync } from "node:fs";
  import { compile, compileChunk } from "moonlift";
  import { createState } from "moonlift/runtime";
  const { scripts, options } = JSON.parse(readFileSync(0, "utf8"));
  function outputOf(chunks) {
    let text = "";
    const state = createState({ output: (piece) => (text += piece), ...(options.metered && { limits: { steps: 1e6 } }) });
    try { for (const chunk of chunks) state.run(chunk); } catch (error) { text += "raised: " + error.message.split("\\n")[0]; }
    return text;
  }
  let count = 0;
  const outcomes = [];
  for (const script of scripts) {
    const sources = [script].flat();
    const codes = sources.map((source) => compile(source, { ...options, chunk: true }).code);
    const built = [];
    for (const code of codes) {
      writeFileSync(++count + ".js", code);
      built.push((await import("./" + count + ".js")).default);
    }
    const whole = outputOf(sources.map((source) => compileChunk(source, options)));
    outcomes.push({ built: outputOf(built), whole, hasCompiler: codes.join().includes('"moonlift/load"') });
  }
  process.stdout.write(JSON.stringify(outcomes));`;

/**
 * What each script prints in a state of its own: `built`, with only the libraries that were chosen for it, and
 * `whole`, with all of them and the compiler. A list stands for several chunks that run in one state.
 */
export function runBoth(scripts: (string | string[])[], options = {}) {
  const cwd = temporaryProject({ "runner.js": runner });
  const { status, stdout, stderr } = node(["runner.js"], {
    cwd,
    input: JSON.stringify({ scripts, options }),
  });
  if (status !== 0) throw new Error(stderr);
  const outcomes: { built: string; whole: string; hasCompiler: boolean }[] = JSON.parse(stdout);
  return outcomes.map((outcome, index) => ({ script: scripts[index], ...outcome }));
}
