/**
 * The entry of the thread that scripts run on. The thread's code is one plain script and not modules, for two
 * reasons: V8 can keep its bytecode for the next run, and folds its functions into callers as constants.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { openDiskCache } from "./disk-cache.js";
import { raiseEngineLimits } from "./tuning.js";

/** A hash of that script, from scripts/build.ts. */
declare const BUILD: string;

/** These bring in much of Node, and few scripts need them. */
const SELDOM_USED = ["node:child_process", "node:tty"];

function requireWhenUsed(name: string): unknown {
  return SELDOM_USED.includes(name) ? new Proxy({}, { get: (_, key) => require(name)[key] }) : require(name);
}

const cache = openDiskCache(BUILD);
const bytecode = cache?.(process.version, process.arch, process.env.NODE_OPTIONS ?? "", ...process.execArgv);
const cachedData = bytecode?.read();
const filename = join(__dirname, "cli-worker.script");
const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
const worker: typeof import("./services.js") = script.runInThisContext()(requireWhenUsed);

// Bytecode is valid only for the flags that it was made under.
if (bytecode && (cachedData === undefined || script.cachedDataRejected)) {
  worker.warmUp();
  bytecode.write(script.createCachedData());
}
raiseEngineLimits();
worker.serve(cache);
