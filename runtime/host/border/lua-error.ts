import { current } from "../../core/model/current.js";
import { enter } from "../../core/calls/entry.js";
import { errorValue, Uncaught } from "../../core/calls/errors.js";
import type { State } from "../../core/model/state.js";
import { decodeText } from "../../core/model/text.js";
import type { Value } from "../../core/model/values.js";
import { exactStacks } from "../../lib/stack/levels.js";

/** An error that left a script. `cause` is the JavaScript exception behind it, if there was one. */
export class LuaError extends Error {
  override name = "LuaError";
  /** What the script raised, as a JavaScript value. */
  // oxlint-disable-next-line no-explicit-any
  value: any;
  /** The script's calls at that moment, as Lua prints them. */
  traceback = "";
  /** The limit that stopped the script, if one did. */
  limit: "steps" | "ms" | "memory" | undefined = undefined;

  constructor(message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.value = message;
  }
}

/** @internal The Lua value of anything but an `Abort`. */
export function raisedValue(state: State, caught: unknown): Value {
  return caught instanceof Uncaught ? caught.value : enter(state, () => errorValue(caught));
}

/** The frames of this package's files, where no bundler has merged them with the script's. */
const OWN_FRAMES = /\n.*\/dist\/(shared-[A-Z\d]{8}|runtime-v1)\.js[:?].*/g;

/** @internal Its `stack` is that of the raise, where source maps lead to the script's lines. */
export function plainError(state: State, caught: unknown, message: string, cause?: unknown): LuaError {
  const error = new LuaError(message, cause === undefined ? undefined : { cause });
  const outer = current.state;
  current.state = state;
  try {
    error.traceback = decodeText(state.trace?.(caught) ?? "");
  } finally {
    current.state = outer;
  }
  const frames =
    caught instanceof Error ? /\n    at [^]*/.exec(caught.stack?.slice(caught.message.length) ?? "") : null;
  // JavaScript's stack lacks the calls that a coroutine has parked, and the outer ones of a deep stack.
  const levels = exactStacks?.ofFailure(caught) ? `\n${error.traceback}` : "";
  if (frames)
    error.stack = `LuaError: ${message}${state.advise?.(message) ?? ""}${levels}${frames[0].replace(OWN_FRAMES, "")}`;
  return error;
}
