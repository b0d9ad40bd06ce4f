import { enter } from "../../core/calls/entry.js";
import { Abort } from "../../core/calls/errors.js";
import { instantiate, type Chunk } from "../../core/chunks/chunk.js";
import type { Dialect } from "../../core/model/dialects.js";
import { NATIVE } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { decodeText } from "../../core/model/text.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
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

/** The names that `require` knows this very chunk by. */
function requiredNames({ bundled }: State, chunk: Chunk): string[] {
  return [...bundled.keys()].filter((name) => bundled.get(name) === chunk);
}

/** What `require` has got from `chunk`, if it has run it. */
export function requiredResult(state: State, chunk: Chunk): Value {
  return requiredNames(state, chunk)
    .map((name) => rawGet(state.loaded, name))
    .find((module) => module !== undefined);
}

/** The `...` of a chunk that is imported: the name that `require` would pass, if it has one. */
export function varargsOf(state: State, chunk: Chunk, otherwise: Value[]): Value[] {
  const [name] = requiredNames(state, chunk);
  return name ? [name] : otherwise;
}

/** Keeps what `main`, which was made of `chunk`, has returned, and gives the module. */
export function finishImport(state: State, chunk: Chunk, main: LuaFunction, result: Value): Value {
  // A cycle has required it meanwhile, and holds what that run returned.
  const wasRequired = state.mains.get(chunk.definition.name) !== main;
  return noteImport(state, chunk, (wasRequired ? requiredResult(state, chunk) : undefined) ?? result);
}

function noteImport(state: State, chunk: Chunk, result: Value): Value {
  state.imported.set(chunk, result);
  for (const name of requiredNames(state, chunk)) rawSetString(state.loaded, name, result ?? true);
  return result;
}

/** Runs `chunk`, unless it has been imported or required. The caller has entered `state`. */
export function evaluateOnce(state: State, chunk: Chunk, values: Value[] = []): Value {
  if (state.imported.has(chunk)) return state.imported.get(chunk);
  const required = requiredResult(state, chunk);
  if (required !== undefined) return noteImport(state, chunk, required);
  const main = instantiate(state, chunk);
  return finishImport(state, chunk, main, main(NATIVE, ...varargsOf(state, chunk, values)) as Value);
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
