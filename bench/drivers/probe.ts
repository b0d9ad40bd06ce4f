// probe WORKLOAD COUNT prints `{ milliseconds, bytes }`. It needs node's --expose-gc, and starts in bench/programs.
import { readFileSync, readdirSync } from "node:fs";
import { compile, compileChunk } from "moonlift";
import { createState } from "moonlift/runtime";

interface Cost {
  milliseconds: number;
  bytes?: number;
}

// Each leaves what it built in the global `kept`.
const workloads: Record<string, string> = {
  keys: `
    kept = {}
    for i = 1, ... do kept["key" .. i] = i end
    for key, value in pairs(kept) do kept[key] = value + 1 end`,
  elements: `
    kept = {}
    for i = 1, ... do kept[#kept + 1] = i end
    for i, value in ipairs(kept) do kept[i] = value + 1 end`,
  queue: `
    kept = {}
    local count = ...
    for i = 1, count do kept[i] = i end
    for i = 1, count do kept[i], kept[count + i] = nil, i end`,
  gaps: `
    kept = {}
    for i = 1, ... do if i % 4 ~= 0 then kept[i] = i end end`,
  entities: `
    kept = { "player" }
    for id = 2, ... do
      kept[id] = id
      if id > 6 then kept[id - 5] = nil end
      for _, entity in pairs(kept) do assert(entity) end
    end`,
  coroutines: `
    kept = {}
    local function wait() coroutine.yield() end
    local function body(id) while true do wait() id = id + 1 end end
    for i = 1, ... do
      kept[i] = coroutine.create(body)
      assert(coroutine.resume(kept[i], i))
    end`,
};

function timed(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function liveHeap(): number {
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

function probeRun(source: string, count: number): Cost {
  const state = createState();
  const chunk = compileChunk(source, { name: "probe.lua" });
  const before = liveHeap();
  const milliseconds = timed(() => state.run(chunk, count));
  const bytes = liveHeap() - before;
  if (!state.globals.kept) throw new Error("the workload kept nothing");
  return { milliseconds, bytes };
}

/** Real code: the benchmark programs over and over, each as the body of a function. */
function sourceOfLength(lineCount: number): string {
  const bodies = readdirSync(".")
    .filter((name) => name.endsWith(".lua"))
    .map((name) => readFileSync(name, "utf8").split("\n"));
  const lines = ["local parts = {}"];
  for (let index = 0; lines.length < lineCount; index++) {
    lines.push(`parts[${index + 1}] = function(...)`, ...bodies[index % bodies.length], "end");
  }
  return lines.join("\n");
}

function probeCompile(lineCount: number): Cost {
  const source = sourceOfLength(lineCount);
  const before = process.memoryUsage().rss;
  const milliseconds = timed(() => {
    if (!compile(source, { name: "probe.lua" }).map) throw new Error("the source did not compile");
  });
  return { milliseconds, bytes: process.resourceUsage().maxRSS * 1024 - before };
}

function probeSleepers(count: number): Cost {
  const state = createState();
  const source = `
    global nap = function(seconds) { while (true) { sleep(seconds); } };
    for (i = 0; i < this; i += 1) { thread(nap, 1000000); }
    for (i = 0; i < 10; i += 1) { thread(nap, 1); }`;
  state.run(compileChunk(source, { name: "probe.gm" }), count);
  const tick = (): void => {
    for (let round = 0; round < 50_000; round++) state.scheduler.advance(1);
  };
  // The first ticks start every thread.
  tick();
  return { milliseconds: timed(tick) };
}

const probes: Partial<Record<string, (count: number) => Cost>> = {
  lines: probeCompile,
  sleepers: probeSleepers,
};
const [workload, count] = [process.argv[2], Number(process.argv[3])];
console.log(JSON.stringify(probes[workload]?.(count) ?? probeRun(workloads[workload], count)));
