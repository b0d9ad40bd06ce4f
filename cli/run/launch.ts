import type { RunOptions } from "../shared/options.js";
import { onInterrupt } from "../worker/interrupt.js";
import { exitAfter, ScriptThread } from "../worker/thread.js";

/** Runs a script, given as its name and arguments, and ends the process. With nothing to run, it prompts. */
export async function launch(options: RunOptions, script: string[]): Promise<void> {
  if (script.length === 0 && options.e.length === 0 && (await import("node:tty")).isatty(0)) {
    const { startPrompt } = await import("../repl/prompt.js");
    return startPrompt(options);
  }
  const command = process.argv.slice(1, process.argv.length - script.length);
  const finished = new ScriptThread().call("run", { options, command, script });
  process.once("SIGINT", onInterrupt);
  await exitAfter(finished);
}
