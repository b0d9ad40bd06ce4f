import { instantiate, type Chunk } from "../../core/chunks/chunk.js";
import { firstValue } from "../../core/calls/results.js";
import type { State } from "../../core/model/state.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import { runAwaiting } from "../border/await.js";
import { finishImport, requiredResult, varargsOf } from "./default-state.js";
import { connectedDefaultState, nameInCycle, requiredBy } from "./modules.js";
import { programArguments } from "./process-state.js";

/** A module that is being evaluated, or that waits for its turn. */
interface Evaluation {
  chunks: Chunk[];
  end: Promise<unknown>;
}

const evaluations = /* @__PURE__ */ new Set<Evaluation>();

/**
 * Runs a chunk whose top level may await, so that `importChunk` or `runChunk` then finds it done. JavaScript starts
 * the next module while one waits, so two that need the same module take turns, or both would run it.
 */
export async function awaitChunk(chunk: Chunk, isProgram = false): Promise<void> {
  const state = connectedDefaultState(chunk);
  const chunks = [chunk, ...requiredBy(chunk).keys()].filter((each) => !hasRun(state, each));
  const earlier = [...evaluations].filter((other) => other.chunks.some((each) => chunks.includes(each)));
  const run = (): Promise<void> =>
    evaluate(state, chunk, isProgram ? programArguments() : nameInCycle(chunk));
  const end = earlier.length > 0 ? Promise.allSettled(earlier.map((other) => other.end)).then(run) : run();
  const evaluation = { chunks, end };
  evaluations.add(evaluation);
  try {
    await end;
  } finally {
    evaluations.delete(evaluation);
  }
}

function hasRun(state: State, chunk: Chunk): boolean {
  return state.imported.has(chunk) || requiredResult(state, chunk) !== undefined;
}

async function evaluate(state: State, chunk: Chunk, values: Value[]): Promise<void> {
  if (hasRun(state, chunk)) return;
  const main = instantiate(state, chunk);
  finishImport(state, chunk, main, await awaitMain(state, main, varargsOf(state, chunk, values)));
}

/** The first result of a main function in which `await` waits. */
export function awaitMain(state: State, main: LuaFunction, values: Value[]): Promise<Value> {
  return runAwaiting(state, main, values, false, (result) => firstValue(result!));
}
