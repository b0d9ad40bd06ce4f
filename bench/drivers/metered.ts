// metered MODE FILE prints the `{ milliseconds, output }` of a script's run, without its compiling.
import { readFileSync } from "node:fs";
import { compileChunk } from "moonlift";
import { createState } from "moonlift/runtime";
import { cpuMilliseconds } from "./cpu-clock.js";

const [mode, file] = process.argv.slice(2);
const metered = mode === "metered";
const limits = metered ? { steps: 1e15, ms: 1e9, memory: 1e15 } : undefined;
let output = "";
const state = createState({ limits, output: (text) => (output += text) });
const main = state.load(compileChunk(readFileSync(file), { name: file, metered }));

const start = cpuMilliseconds();
main();
console.log(JSON.stringify({ milliseconds: cpuMilliseconds() - start, output }));
