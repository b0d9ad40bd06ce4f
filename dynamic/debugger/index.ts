/** `moonlift/debugger`: breakpoints and stepping, for code that was compiled with `debug`. See docs/debugging.md. */
import { origins } from "../../runtime/host/border/bridge.js";
import type { LuaError } from "../../runtime/host/border/lua-error.js";
import { schedulerFacade } from "../../runtime/host/states/scheduler.js";
import type { LuaState } from "../../runtime/host/states/state.js";
import { Session } from "./session.js";
import type { Debugger, DebuggerOptions } from "./types.js";

export type { Breakpoint, Debugger, DebuggerOptions, Pause, StackFrame, Variable } from "./types.js";

/** Gives a state a debugger. Scripts pause where they can be suspended: under `runAsync`, and in threads. */
export function attachDebugger(state: Pick<LuaState, "globals">, options: DebuggerOptions = {}): Debugger {
  const core = origins.get(state?.globals)?.state;
  if (core === undefined)
    throw new TypeError("attachDebugger takes a state, as createState or defaultState gives it");
  if (typeof options !== "object" || options === null)
    throw new TypeError("The debugger's options must be an object, such as { onPause }");
  for (const [name, value] of Object.entries(options)) {
    if (name !== "onPause" && name !== "onMissed")
      throw new TypeError(`'${name}' is not one of the debugger's options: onPause, onMissed`);
    if (value !== undefined && typeof value !== "function") throw new TypeError(`${name} must be a function`);
  }
  return new Session(core, options, (error) => {
    const { onError } = core.slot(schedulerFacade);
    if (onError) onError(error as LuaError, 0);
    else console.error(error);
  });
}
