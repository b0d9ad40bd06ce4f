// oxlint-disable no-explicit-any
import { Chunk, instantiate } from "../../core/chunks/chunk.js";
import type { LuaVersion } from "../../core/model/dialects.js";
import { firstValue, withValue } from "../../core/calls/results.js";
import { State } from "../../core/model/state.js";
import { rawSetString } from "../../core/tables/table.js";
import { encodeText } from "../../core/model/text.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import { dialectOfLanguage, type OtherLanguageName } from "../../languages/dialects.js";
import { checkChunks } from "./admission.js";
import { callAsync } from "../border/call-styles.js";
import { isDistrusted, origins } from "../border/bridge.js";
import { connectHost, hostModule, jsLibrary } from "../border/connect.js";
import { toJs, toLua } from "../border/convert.js";
import { guardPromises } from "../border/promise-guards.js";
import { restrictReach } from "../border/sandbox-rules.js";
import { defaultStateOf } from "../modules/default-state.js";
import { pinGlobal } from "../guards/globals.js";
import { applyLimits } from "../guards/limits.js";
import { checkOptions, chosenDialect, luaDialect, type StateOptions } from "./options.js";
import { redirectOutput } from "../guards/output.js";
import { reload, reloadRequired } from "../reload/reload.js";
import { applySandbox } from "../guards/sandbox.js";
import { type Scheduler, schedulerFacade } from "./scheduler.js";
import { callScript, importArguments, isMethod } from "../border/script-functions.js";
import { objectViewOf } from "../border/views.js";
import type { EarlyVersion } from "../../languages/early-lua/model/history.js";

/** A compiled chunk, or a function or callable table that came from the state. */
export type Runnable = Chunk | object;

/** One world of globals and modules, which shares nothing with any other. */
export interface LuaState {
  /** A live view of the global variables. */
  readonly globals: Record<string, any>;
  /** The threads and scheduled calls of its scripts, on time that the host advances. */
  readonly scheduler: Scheduler;
  /** Runs a chunk with these values as `...`, or calls a function, and gives the first result. */
  run<Outcome = any>(code: Runnable, ...values: unknown[]): Outcome;
  /** `run`, but a host function that returns a promise suspends the script until it settles. */
  runAsync<Outcome = any>(code: Runnable, ...values: unknown[]): Promise<Outcome>;
  /** A chunk as a function of this state, not yet run. */
  load(chunk: Chunk): (...values: any[]) => any;
  /** Runs a new version of the chunk that had this name, in place of its functions and with its data. */
  reload<Outcome = any>(chunk: Chunk): Outcome;
}

/** Makes a new state. It opens each standard library when a chunk first names it. */
export function createState(options: StateOptions = {}): LuaState {
  checkOptions(options);
  const { globals = {}, modules = {}, sandbox, limits, output, errorOutput } = options;
  const dialect = chosenDialect(options);
  const state = new State(dialect ?? luaDialect("5.4"));
  if (sandbox) {
    applySandbox(state);
    restrictReach(state);
  }
  redirectOutput(state, output, errorOutput);
  if (limits && Object.values(limits).some((amount) => amount !== undefined)) applyLimits(state, limits);
  if (isDistrusted(state)) guardPromises(state);
  checkChunks(state, dialect !== undefined);
  for (const [name, module] of Object.entries(modules)) {
    state.bundled.set(encodeText(name), module instanceof Chunk ? module : hostModule(module));
  }
  const facade = state.slot(createFacade);
  // Not through the view: its entry in a global WeakMap would keep a short-lived state until a full collection.
  for (const [name, value] of Object.entries(globals)) {
    if (value == null) pinGlobal(state, encodeText(name));
    else rawSetString(state.globals, encodeText(name), toLua(state, value));
  }
  return facade;
}

/** The state in which imported modules run. Each version of Lua has its own, and so has each other language. */
export function defaultState(name: LuaVersion | EarlyVersion | OtherLanguageName = "5.4"): LuaState {
  const state = defaultStateOf(dialectOfLanguage(name) ?? luaDialect(name as LuaVersion));
  if (state.admit === undefined) checkChunks(state, true);
  return state.slot(createFacade);
}

function createFacade(state: State): LuaState {
  connectHost(state);
  state.open(jsLibrary);
  const call = (caller: typeof callScript, code: Runnable, values: unknown[]): any => {
    const callee = calleeOf(state, code);
    return caller(state, callee, importArguments(state, isMethod(callee), undefined, values), false);
  };
  return {
    get globals() {
      return objectViewOf(state, state.globals);
    },
    get scheduler() {
      return state.slot(schedulerFacade);
    },
    run: (code, ...values) => call(callScript, code, values),
    runAsync: async (code, ...values) => call(callAsync, code, values),
    load: (chunk) => toJs(state, mainOf(state, checkChunk(chunk))) as any,
    reload(chunk) {
      reloadRequired(state, checkChunk(chunk));
      return toJs(state, reload(state, chunk)) as any;
    },
  };
}

function calleeOf(state: State, code: Runnable): Value {
  const origin = origins.get(code);
  if (origin === undefined) return mainOf(state, checkChunk(code));
  if (origin.state !== state) throw new TypeError("This function belongs to another state");
  return origin.value;
}

function checkChunk(code: unknown): Chunk {
  if (code instanceof Chunk) return code;
  const hint =
    typeof code === "string" ? "compile source text with compileChunk" : "import a file with '?chunk'";
  throw new TypeError(`Expected a compiled chunk: ${hint}`);
}

/** It notes its result, which a reload will update. */
function mainOf(state: State, chunk: Chunk): LuaFunction {
  const main = instantiate(state, chunk);
  return (site, ...values) =>
    withValue(site, main(site, ...values), (result) => {
      main.result = firstValue(result);
      return result;
    });
}
