/**
 * The entry of the thread that scripts run on. The thread's code is one plain script and not modules, for two
 * reasons: V8 can keep its bytecode for the next run, and folds its functions into callers as constants. There is
 * a second build of it without the other languages, which would slow the start of every Lua script.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { workerData } from "node:worker_threads";
import { openDiskCache } from "./disk-cache.js";
import { raiseEngineLimits } from "./tuning.js";

type Worker = typeof import("./services.js");

/** A hash of that script, from scripts/build-worker.ts. */
declare const BUILD: string;

/** These bring in much of Node, and few scripts need them. */
const SELDOM_USED = ["node:child_process", "node:tty"];

function requireWhenUsed(name: string): unknown {
  return SELDOM_USED.includes(name) ? new Proxy({}, { get: (_, key) => require(name)[key] }) : require(name);
}

const cache = openDiskCache(BUILD);
let areLimitsRaised = false;

function load(name: string, loadWhole?: () => Worker): Worker {
  const bytecode = cache?.(
    name,
    process.version,
    process.arch,
    process.env.NODE_OPTIONS ?? "",
    ...process.execArgv,
  );
  const cachedData = bytecode?.read();
  // Tracebacks pass quickly over the frames of a file that is named like JavaScript.
  const filename = join(__dirname, name);
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  const worker: Worker = script.runInThisContext()(requireWhenUsed, loadWhole);
  // Bytecode is valid only for the flags that it was made under.
  if (bytecode && !areLimitsRaised && (cachedData === undefined || script.cachedDataRejected)) {
    worker.warmUp();
    bytecode.write(script.createCachedData());
  }
  return worker;
}

const worker = workerData?.onlyLua5
  ? load("cli-lua5.cjs", () => load("cli-all-languages.cjs"))
  : load("cli-all-languages.cjs");
raiseEngineLimits();
areLimitsRaised = true;
worker.serve(cache);
