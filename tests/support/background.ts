import { spawn } from "node:child_process";
import { onTestFinished, vi } from "vitest";
import { testEnvironment } from "./cli.js";

/** Starts Node for as long as the running test lasts. */
export function startNode(words: string[], cwd: string) {
  const env = testEnvironment({ NODE_ENV: undefined, NO_COLOR: "1" });
  const child = spawn(process.execPath, words, { cwd, env });
  const ended = new Promise((resolve) => child.on("exit", resolve));
  onTestFinished(async () => void (child.kill("SIGKILL"), await ended));
  let unread = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (unread += text));

  /** Waits for output that matches, past what earlier calls matched. */
  function prints(pattern: RegExp) {
    return vi.waitFor(
      () => {
        const match = pattern.exec(unread);
        if (!match) throw new Error(`Expected ${pattern} in:\n${unread}`);
        unread = unread.slice(match.index + match[0].length);
        return match;
      },
      { timeout: 60_000 },
    );
  }

  return { prints };
}
