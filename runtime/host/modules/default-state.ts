import { enter } from "../../core/calls/entry.js";
import { Abort } from "../../core/calls/errors.js";
import { instantiate, type Chunk } from "../../core/chunks/chunk.js";
import type { Dialect } from "../../core/model/dialects.js";
import { NATIVE } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { decodeText } from "../../core/model/text.js";
import type { Value } from "../../core/model/values.js";
import { rawGet, rawSetString } from "../../core/tables/table.js";
import { plainError, raisedValue } from "../border/lua-error.js";
import { processState, programArguments } from "./process-state.js";

/** This file is in every bundle, so it reaches neither views nor host objects. */

const defaultStates = /* @__PURE__ */ new Map<string, State>();

/** The state in which the imported modules of a dialect run. */
export function defaultStateOf(dialect: Dialect): State {
  if (!defaultStates.has(dialect.name)) defaultStates.set(dialect.name, processState(dialect));
  return defaultStates.get(dialect.name)!;
}

/** The names that `require` knows the chunks of this name by. */
export function moduleNames(state: State, chunkName: string): string[] {
  return [...state.bundled].filter(([, chunk]) => chunk.definition.name === chunkName).map(([name]) => name);
}

/** The names that `require` knows this very chunk by. */
export function requiredNames({ bundled }: State, chunk: Chunk): string[] {
  return [...bundled.keys()].filter((name) => bundled.get(name) === chunk);
}

/** What `require` has got from `chunk`, if it has run it. */
export function requiredResult(state: State, chunk: Chunk): Value {
  return requiredNames(state, chunk)
    .map((name) => rawGet(state.loaded, name))
    .find((module) => module !== undefined);
}

/** Runs `chunk`, unless it has been imported or required. The caller has entered `state`. */
export function evaluateOnce(state: State, chunk: Chunk, values: Value[] = []): Value {
  if (state.imported.has(chunk)) return state.imported.get(chunk);
  let result = requiredResult(state, chunk);
  if (result === undefined) {
    const main = instantiate(state, chunk);
    const [name] = requiredNames(state, chunk);
    result = main(NATIVE, ...(name ? [name] : values)) as Value;
    // A cycle has required it meanwhile, and holds what that run returned.
    if (state.mains.get(chunk.definition.name) !== main) result = requiredResult(state, chunk) ?? result;
  }
  return noteImport(state, chunk, result);
}

export function noteImport(state: State, chunk: Chunk, result: Value): Value {
  state.imported.set(chunk, result);
  for (const name of requiredNames(state, chunk)) rawSetString(state.loaded, name, result ?? true);
  return result;
}

/** Runs a script that returns nothing: a program, whose `...` is the command line. */
export function runChunk(chunk: Chunk): void {
  const state = defaultStateOf(chunk.definition.dialect);
  try {
    enter(state, () => evaluateOnce(state, chunk, state.dialect.conversion ? [] : programArguments()));
  } catch (caught) {
    if (state.exportError || caught instanceof Abort) throw state.exportError?.(caught) ?? caught;
    const value = raisedValue(state, caught);
    throw plainError(
      state,
      caught,
      typeof value === "string" ? decodeText(value) : "error object is not a string",
    );
  }
}
