// Times one of Are We Fast Yet's JavaScript programs, from their folder. The suite's own JavaScript harness
// reads the wall clock and its Lua harness os.clock, so this one reads CPU time to match.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { cpuMilliseconds } from "./cpu-clock.js";

interface Benchmark {
  innerBenchmarkLoop(count: number): boolean;
}

const [name, iterations, innerCount] = process.argv.slice(2);
const benchmark: Benchmark = createRequire(import.meta.url)(
  resolve(`${name.toLowerCase()}.js`),
).newInstance();

for (let iteration = 0; iteration < Number(iterations); iteration++) {
  const start = cpuMilliseconds();
  if (!benchmark.innerBenchmarkLoop(Number(innerCount))) throw new Error(`${name} has a wrong result`);
  console.log(`runtime: ${Math.round((cpuMilliseconds() - start) * 1000)}us`);
}
