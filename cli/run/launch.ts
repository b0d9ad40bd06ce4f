import { exitAfter, ScriptThread } from "../thread.js";
import type { RunOptions } from "./arguments.js";
import { onInterrupt } from "./interrupt.js";

/** Runs a script, given as its name and arguments, and ends the process. */
export async function launch(options: RunOptions, script: string[]): Promise<void> {
  const command = process.argv.slice(1, process.argv.length - script.length);
  const finished = new ScriptThread().call("run", { options, command, script });
  process.once("SIGINT", onInterrupt);
  await exitAfter(finished);
}
