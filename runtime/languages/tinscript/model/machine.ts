import { current } from "../../../core/model/current.js";
import type { LoadedChunk } from "../../../core/model/definition.js";
import type { Site } from "../../../core/model/sites.js";
import type { State } from "../../../core/model/state.js";
import type { Thread } from "../../../scheduler/thread.js";
import type { Type } from "./types.js";
import { type CallCache, type Dynamic, Namespace, type TinObject, type Typed } from "./values.js";

/** A global variable. The `value` of a vector, an array or a hashtable is never replaced. */
export interface Global {
  readonly type: Type;
  value: Typed;
}

/** A scheduled call that is waiting. */
export interface Request {
  target: TinObject;
  hash: number;
  period: number | undefined;
  thread: Thread;
}

/** All that TinScript keeps in one state: what the original calls a context. */
export class Machine {
  readonly globals = new Map<string, Global>();
  readonly functions = new Namespace("");
  readonly namespaces = new Map<string, Namespace>();
  /** The caches of calls that hold something. */
  readonly filledCaches = new Set<CallCache>();
  readonly objects = new Map<number, TinObject>();
  readonly newestByName = new Map<string, TinObject>();
  lastObject = 0;
  readonly requests = new Map<number, Request>();
  lastRequest = 0;
  /** By hash: the names of functions, and other text that `Unhash` recovers. */
  readonly routineNames = new Map<number, string>();
  readonly hashedText = new Map<number, string>();
  /** By chunk name, each file that has run, and whether `Include` skips it. */
  readonly files = new Map<string, boolean>();
  /** Where the compiler is at hand: compiles the first of these files that exists, or raises an error. */
  compileFile: ((site: Site, paths: string[]) => LoadedChunk) | undefined = undefined;
  /** While a file is reloaded: the globals that this version has added. */
  reloading: Set<string> | undefined = undefined;
  /** The value of the last line from a console. */
  answer: Dynamic | undefined = undefined;
  /** Takes the errors after which the program goes on. */
  onError: ((caught: unknown) => void) | undefined = undefined;
}

function createMachine(): Machine {
  return new Machine();
}

export function machineOf(state: State = current.state): Machine {
  return state.slot(createMachine);
}
