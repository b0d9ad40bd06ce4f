import { current } from "../../core/model/current.js";
import type { Site } from "../../core/model/sites.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import { libraryError } from "../../core/operations/arguments.js";
import type { Level } from "../stack/frames.js";

/** The parts of the debug library that the debug mode supplies. */
interface FrameLibrary {
  functions?: Record<string, LuaFunction>;
  activeLines?(callee: LuaFunction): Value;
  /** Which locals of a level pass values at a call or a return, while a hook is told of that. */
  transferOf?(level: Level): [first: number, count: number];
}

/** The key of `state.slot`. */
export function frameLibrary(): FrameLibrary {
  return {};
}

export function needsDebugMode(site: Site, what: string): never {
  libraryError(site, `${what} needs the debug mode: use --debug, or the option 'debug'`);
}

/** A function that the debug mode supplies. Without that mode it raises an error, unless `otherwise` is given. */
export function framed(name: string, otherwise?: LuaFunction): LuaFunction {
  return (site, ...values) => {
    const own = current.state.slot(frameLibrary).functions?.[name] ?? otherwise;
    return own ? own(site, ...values) : needsDebugMode(site, `debug.${name}`);
  };
}
