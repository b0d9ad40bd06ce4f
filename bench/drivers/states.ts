// states WORKLOAD prints the `{ milliseconds }` that one state takes.
import { compileChunk } from "moonlift";
import { createState } from "moonlift/runtime";
import { millisecondsPerTurn } from "./repeat.js";

// A chunk from `compileChunk` opens every library, which is the most that a state can cost.
const chunk = compileChunk("return twice(21)", { metered: true });
const globals = { twice: (number: number): number => 2 * number };

const workloads: Record<string, () => unknown> = {
  create: () => createState({ globals }),
  run: () => createState({ globals }).run(chunk),
  sandbox: () => createState({ globals, sandbox: true, limits: { steps: 1e7, ms: 1000 } }).run(chunk),
};

const work = workloads[process.argv[2]];
const milliseconds = millisecondsPerTurn((count) => {
  for (let turn = 0; turn < count; turn++) work();
});
console.log(JSON.stringify({ milliseconds }));
