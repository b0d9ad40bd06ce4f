// node --expose-gc host.js DIALECT SEED COUNT: runs random scripts under limits, and prints those that get past one.
import { readFileSync } from "node:fs";
import { compileChunk } from "moonlift";
import { createState, LuaError } from "moonlift/runtime";
import { randomScripts } from "./scripts.js";

const [lua, seed, count] = process.argv.slice(2);
const limits = { ms: 30, memory: 1.5e7 };
/** Far above the limits, and far below what uncounted work takes. */
const [MOST_MS, MOST_BYTES] = [
  Number(process.env.MOST_MS ?? 1500),
  Number(process.env.MOST_BYTES ?? 5 * limits.memory),
];

// The limits read this clock too, so the load of the machine changes nothing. It stands still while a state is set up.
let clockSpeed = 0;
function processorMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
performance.now = () => clockSpeed * processorMs();

let source;
const report = (problem) => console.log(`${problem}:\n${source}\n`);
process.on("unhandledRejection", (error) => report(`unhandled rejection: ${error}`));

const compile = (text) => compileChunk(text, { lua, metered: true, optimize: "size" });
const values = compile(readFileSync(new URL("values.lua", import.meta.url)));

function newState() {
  const globals = {
    list: Array(1e4).fill(1),
    floats: new Float64Array(1e4),
    map: new Map([[1, 1]]),
    promise: Promise.resolve(),
    resolve: async (value) => value,
    reject: async () => Promise.reject(new Error("refused")),
    fail: () => JSON.parse("{"),
    *endless() {
      for (;;) yield undefined;
    },
  };
  const state = createState({ lua, sandbox: true, limits, globals, output() {} });
  state.run(values);
  return state;
}

async function use(state, chunk, isAsync) {
  try {
    await (isAsync ? state.runAsync(chunk) : void state.run(chunk));
  } catch (error) {
    if (!(error instanceof LuaError)) report(`${error} is no LuaError`);
  }
  await new Promise(setImmediate);
  try {
    state.scheduler.advance(1);
  } catch (error) {
    if (error.limit === undefined) report(`advance threw ${error}`);
  }
}

function heapAfterCollection() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const names = Object.keys(newState().globals.library).toSorted();
const check = compile(`return 1`);
const emptyHeap = heapAfterCollection();
for (const [index, text] of randomScripts(names, Number(seed), Number(count)).entries()) {
  source = text;
  const [state, chunk] = [newState(), compile(source)];
  const start = processorMs();
  // With more time, it is the limit on memory that has to stop the script.
  clockSpeed = index % 2 === 0 && source.includes("kept[turn]") ? 0.1 : 1;
  await use(state, chunk, index % 3 === 0);
  const ms = processorMs() - start - limits.ms / clockSpeed;
  if (ms > MOST_MS) report(`overran by ${ms | 0} ms`);
  // What is only garbage needs no collection to pass.
  const bytes =
    process.memoryUsage().heapUsed - emptyHeap > MOST_BYTES ? heapAfterCollection() - emptyHeap : 0;
  if (bytes > MOST_BYTES) report(`kept ${bytes} bytes`);
  clockSpeed = 0;
  for (const name of ["kept", "texts", "tables", "functions"]) state.globals[name] = undefined;
  if (state.run(check) !== 1) report("the state no longer works");
}
console.log(`${names.length} functions`);
