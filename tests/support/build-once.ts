import { execFileSync } from "node:child_process";
import { projectRoot } from "./paths.js";

/** Tests that start the command or import the package use dist/, which must match the source. */
export function setup() {
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts"], {
    cwd: projectRoot,
    stdio: "inherit",
  });
}
