import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { constants } from "node:os";
import { beforeZero, decodeText } from "../../core/model/text.js";
import type { Device, ExitStatus } from "../system.js";

const NOT_STARTED = 127;

function shell(command: string, options: SpawnSyncOptions): { status: ExitStatus; output: string } {
  const line = decodeText(beforeZero(command)) || " ";
  const { status, signal, stdout } = spawnSync(line, { ...options, shell: true, maxBuffer: 2 ** 28 });
  return {
    status: signal
      ? { reason: "signal", code: constants.signals[signal] }
      : { reason: "exit", code: status ?? NOT_STARTED },
    output: stdout?.toString("latin1") ?? "",
  };
}

/** Nothing where there is no shell. */
export function runCommand(command: string): ExitStatus | undefined {
  return shell(command, { stdio: "inherit" }).status;
}

/**
 * Node cannot wait for a running child without its event loop. So a command that is read from runs to its
 * end at once, and one that is written to runs when the pipe is closed.
 */
export function openPipe(command: string, mode: "r" | "w"): Device | undefined {
  const finished = mode === "r" ? shell(command, { stdio: ["inherit", "pipe", "inherit"] }) : undefined;
  let input = "";
  return {
    read: (position) => finished!.output.slice(position),
    write: (bytes) => void (input += bytes),
    close: () =>
      (
        finished ??
        shell(command, { stdio: ["pipe", "inherit", "inherit"], input: Buffer.from(input, "latin1") })
      ).status,
  };
}
