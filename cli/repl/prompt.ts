import { createInterface, type Interface } from "node:readline";
import type { Invocation, SharedOptions } from "../shared/options.js";
import { exitAfter, ScriptThread } from "../worker/thread.js";
import { historySize, loadHistory, saveHistory } from "./history.js";

/** While code runs, the terminal is its own: `io.read` gets whole lines, and Ctrl-C is a signal. */
async function lendTerminal<Outcome>(lines: Interface, work: () => Promise<Outcome>): Promise<Outcome> {
  if (!lines.terminal) return work();
  lines.pause();
  process.stdin.setRawMode(false);
  try {
    return await work();
  } finally {
    process.stdin.setRawMode(true);
    lines.resume();
  }
}

async function converse(options: SharedOptions, first: Invocation | undefined): Promise<number> {
  const thread = new ScriptThread();
  const title = await thread.call("openSession", options);
  const status = first && (await thread.call("runInSession", first));
  if (status !== undefined) return status;

  const terminal = Boolean(process.stdin.isTTY && process.stdout.isTTY);
  const lines = createInterface({
    input: process.stdin,
    output: terminal ? process.stdout : undefined,
    terminal,
    historySize,
    history: terminal ? loadHistory() : [],
    completer: (line: string, done: (error: null, result: [string[], string]) => void) =>
      void thread.call("complete", line).then((result) => done(null, result)),
  });
  let unfinished = "";
  const prompt = (): void => {
    lines.setPrompt(unfinished ? ">> " : "> ");
    if (terminal) lines.prompt();
  };
  lines.on("history", saveHistory);
  lines.on("SIGINT", () => {
    process.stdout.write(lines.line || unfinished ? "\n" : "\n(Ctrl-D leaves)\n");
    unfinished = "";
    lines.write(null, { ctrl: true, name: "e" });
    lines.write(null, { ctrl: true, name: "u" });
    prompt();
  });

  if (terminal) process.stdout.write(`Moonlift, for ${title}. Tab completes, and Ctrl-D leaves.\n`);
  prompt();
  for await (const line of lines) {
    const text = unfinished + line;
    const outcome = await lendTerminal(lines, () => thread.call("evaluate", text, true));
    if (typeof outcome === "number") return outcome;
    unfinished = outcome === "unfinished" ? `${text}\n` : "";
    prompt();
  }
  if (terminal) process.stdout.write("\n");
  if (unfinished) await thread.call("evaluate", unfinished.trimEnd(), false);
  return thread.call("closeSession");
}

/** `first` is what to run in the same state before the first prompt. */
export async function startPrompt(options: SharedOptions, first?: Invocation): Promise<void> {
  await exitAfter(converse(options, first));
}
