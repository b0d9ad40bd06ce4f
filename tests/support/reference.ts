import { spawnSync } from "node:child_process";

/** Whether a reference interpreter such as "lua5.4" or "luajit" can be started. */
export function isInstalled(interpreter: string) {
  return spawnSync(interpreter, ["-v"]).status === 0;
}
