// oxlint-disable no-explicit-any
import type { Chunk } from "../../../core/chunks/chunk.js";
import { NATIVE } from "../../../core/model/sites.js";
import type { State } from "../../../core/model/state.js";
import { encodeText } from "../../../core/model/text.js";
import { origins } from "../../../host/border/bridge.js";
import type { LuaError } from "../../../host/border/lua-error.js";
import type { StateOptions } from "../../../host/states/options.js";
import type { Scheduler } from "../../../host/states/scheduler.js";
import { createState, defaultState, type LuaState } from "../../../host/states/state.js";
import { tinScriptLibrary } from "../lib/library.js";
import { machineOf } from "../model/machine.js";
import { TinObject } from "../model/values.js";
import { printError } from "../operations/errors.js";
import { createObject, destroyObject } from "../operations/objects.js";
import { bind, bindInstance, type Bindings, classOf, hostClasses } from "./bindings.js";
import { border, fromHost, inState, type ScriptObject, toHost } from "./crossing.js";
import { globalsView, viewOf } from "./views.js";

export interface ContextOptions extends Bindings, Pick<StateOptions, "sandbox" | "limits" | "output"> {
  /** What `Exec` and `Include` find, by path. */
  modules?: Record<string, Chunk>;
  onError?: Context["onError"];
}

/** One world of globals, namespaces, objects and scheduled calls, which shares nothing with any other. */
export interface Context {
  /** A live view of the global variables and functions. */
  readonly globals: Record<string, any>;
  /** `advance` runs the scheduled calls that fall due. */
  readonly scheduler: Scheduler;
  /** Takes each error after which the program goes on. Without it, they go to the standard error. */
  onError: ((error: LuaError) => void) | undefined;
  /** Runs a file, or a line that was compiled as `interactive`, which gives the value of its last expression. */
  run<Outcome = any>(chunk: Chunk): Outcome;
  /** `run`, but a debugger can pause it. */
  runAsync(chunk: Chunk): Promise<void>;
  /** Takes the functions of a new version of the file that had this name, and keeps the program's data. */
  reload(chunk: Chunk): void;
  /** Gives scripts further functions, variables and classes. */
  bind(bindings: Bindings): void;
  /** As `create` in a script. */
  create(className: string, name?: string): ScriptObject;
  /** Makes an object of an instance of one of the context's classes. */
  register(instance: object, name?: string): ScriptObject;
  /** The live object with this name, handle or instance. */
  find(object: string | number | object): ScriptObject | undefined;
  /** As `destroy` in a script. It takes an object or its instance. */
  destroy(object: object): void;
}

const bindingNames = ["functions", "globals", "classes"];
const optionNames = [...bindingNames, "modules", "sandbox", "limits", "output", "onError"];

/** A misspelt option must not leave a script without its sandbox or its limits. */
function checkNames(options: object, names: string[]): void {
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new TypeError(`'${unknown}' is not one of the options: ${names.join(", ")}`);
}

export function createContext(options: ContextOptions = {}): Context {
  checkNames(options, optionNames);
  const { modules, sandbox, limits, output, onError, ...bindings } = options;
  if (onError !== undefined && typeof onError !== "function")
    throw new TypeError("options.onError must be of type function");
  const context = contextOf(createState({ language: "tinscript", modules, sandbox, limits, output }));
  context.onError = onError;
  context.bind(bindings);
  return context;
}

let imported: Context | undefined;

/** The context in which imported files run. Once a host has asked for it, time passes only by `advance`. */
export function defaultContext(): Context {
  return (imported ??= contextOf(defaultState("tinscript")));
}

function register(state: State, instance: object, name: string): TinObject {
  const type = classOf(state, instance);
  if (!type) throw new TypeError("This is not an instance of any of the context's classes");
  if ((state.slot(border).origins.get(instance) as TinObject | undefined)?.isAlive)
    throw new TypeError("This instance is an object already");
  state.slot(hostClasses).registered.add(instance);
  return inState(state, () =>
    createObject(NATIVE, type.name, encodeText(name), (object) => bindInstance(state, object, instance)),
  ) as TinObject;
}

function contextOf(facade: LuaState): Context {
  const { state } = origins.get(facade.globals)!;
  const machine = machineOf(state);
  state.open(tinScriptLibrary);
  // `attachDebugger` finds a state by its globals.
  origins.set(state.slot(globalsView), { state, value: state.globals });

  const context: Context = {
    globals: state.slot(globalsView),
    scheduler: facade.scheduler,
    onError: undefined,
    run(chunk) {
      machine.answer = undefined;
      facade.run(chunk);
      const { answer } = machine;
      machine.answer = undefined;
      return toHost(state, answer);
    },
    runAsync: async (chunk) => void (await facade.runAsync(chunk)),
    reload: (chunk) => void facade.reload(chunk),
    bind(bindings) {
      checkNames(bindings, bindingNames);
      bind(state, bindings);
    },
    create: (className, name = "") =>
      viewOf(
        state,
        inState(state, () => createObject(NATIVE, encodeText(className), encodeText(name)) as TinObject),
      ),
    register: (instance, name = "") => viewOf(state, register(state, instance, name)),
    find(key) {
      let found: unknown;
      if (typeof key === "object") found = state.slot(border).origins.get(key);
      else
        found =
          typeof key === "number" ? machine.objects.get(key) : machine.newestByName.get(encodeText(key));
      return found instanceof TinObject && found.isAlive ? viewOf(state, found) : undefined;
    },
    destroy: (object) =>
      void inState(state, () =>
        destroyObject(NATIVE, fromHost(state, NATIVE, object, "object") as TinObject),
      ),
  };
  machine.onError = (caught) => {
    const handler: Scheduler["onError"] = context.onError ?? facade.scheduler.onError;
    if (handler) handler(state.exportError!(caught) as LuaError, 0);
    else printError(caught);
  };
  return context;
}
