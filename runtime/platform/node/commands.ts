import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { constants } from "node:os";
import { beforeZero, decodeText } from "../../core/model/text.js";
import { NOT_IMPLEMENTED, SystemError, type Device, type ExitStatus, type Lock } from "../system.js";
import { damagedVariables, isUtf8 } from "./environment.js";

const NOT_STARTED = 127;
const WOULD_BLOCK = 11;

/** A word of the shell for these bytes, written in ASCII. A final `.` keeps the shell from dropping line ends. */
function printed(bytes: string): string {
  const escaped = bytes.replace(/\W/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return `"$(printf '${escaped}.')"`;
}

/**
 * Node's "pipes" are sockets, which Linux refuses to open as /dev/stdin or /dev/stdout. So the shell gets a true pipe
 * from a here-document, opens its other end, and leaves `cat` to carry the bytes between that and the socket.
 */
function piping(mode: "r" | "w"): string {
  const plumbing =
    mode === "r"
      ? "command -p cat <&3 3<&- 4>&- & exec >&4"
      : "exec 5<&0; command -p cat <&5 >&4 2>&- 3<&- 4>&- 5<&- & exec <&3 5<&-";
  return `exec 3<<END\n\nEND\nif [ -p /proc/self/fd/3 ]; then read moonlift_line <&3; exec 4>/proc/self/fd/3; ${plumbing} 4>&-; fi; exec 3<&-`;
}

/**
 * The arguments of a shell that prepares what Node cannot, and then becomes the command's own shell, so that the status
 * is the command's. Nothing if there is nothing to prepare.
 */
function preparation(command: string, pipeMode: "r" | "w" | undefined): string[] | undefined {
  if (process.platform !== "linux") return undefined;
  const steps = damagedVariables().map(([name, value]) => `${name}=${printed(value)}; ${name}=\${${name}%.}`);
  const isText = isUtf8(command);
  if (!isText) steps.push(`set -- ${printed(command)}; set -- "\${1%.}"`);
  // Bun gives a command files in place of sockets, and would not wait for `cat`.
  if (pipeMode && !process.versions.bun) steps.push(piping(pipeMode));
  if (steps.length === 0) return undefined;
  return ["-c", [...steps, 'exec /bin/sh -c "$1" sh'].join("\n"), "sh", isText ? decodeText(command) : ""];
}

function shell(
  line: string,
  options: SpawnSyncOptions,
  pipeMode?: "r" | "w",
): { status: ExitStatus; output: string } {
  const command = beforeZero(line) || " ";
  const words = preparation(command, pipeMode);
  const settings = { ...options, maxBuffer: 2 ** 28 };
  const { status, signal, stdout } = words
    ? spawnSync("/bin/sh", words, settings)
    : spawnSync(decodeText(command), {
        ...settings,
        shell: true,
        argv0: process.platform === "win32" ? undefined : "sh",
      });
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
  const finished = mode === "r" ? shell(command, { stdio: ["inherit", "pipe", "inherit"] }, mode) : undefined;
  let input = "";
  return {
    read: (position) => finished!.output.slice(position),
    write: (bytes) => void (input += bytes),
    close: () =>
      (
        finished ??
        shell(command, { stdio: ["pipe", "inherit", "inherit"], input: Buffer.from(input, "latin1") }, mode)
      ).status,
  };
}

/** Node cannot lock a file. The command `flock` can, and its lock belongs to the open file, so it outlasts the command. */
export function lockFile(descriptor: number, lock: Lock): void {
  const { status } = spawnSync("flock", ["-n", `--${lock}`, "3"], {
    stdio: ["ignore", "ignore", "ignore", descriptor],
  });
  if (status === 1) throw new SystemError(WOULD_BLOCK, "Resource temporarily unavailable");
  if (status !== 0) throw new SystemError(NOT_IMPLEMENTED);
}
