import type { Site } from "./sites.js";
import type { Frame } from "./suspension.js";
import type { LuaFunction, Value, Values } from "./values.js";

export type CoroutineStatus = "suspended" | "running" | "normal" | "dead";

export class Coroutine {
  status: CoroutineStatus = "suspended";
  /** The innermost parked frame. While the coroutine runs: the frame that was resumed last. */
  top: Frame | undefined = undefined;
  lastParked: Frame | undefined = undefined;
  /** The site of the call that suspended it. */
  yieldSite: Site = 0;
  /** What it yielded. */
  transfer: Value | Values = undefined;
  /** To-be-closed values, innermost last. */
  closing: Value[] | undefined = undefined;
  /** How many library functions that forbid `yield` are under way. */
  barriers = 0;
  /** How many coroutines lie between it and the main one, as of its last resume. */
  nesting = 0;
  /** The host or the scheduler drives it: interrupts stop here. */
  isRoot = false;
  /** Whether every frame from here to a root can be parked. */
  reachesRoot = false;
  /** Whether its frames are being parked only because the JavaScript stack has grown deep. */
  isUnwinding = false;
  /** Whether it was suspended by an interrupt rather than by its own `yield`. */
  interrupted = false;
  /** The exception that ended it. */
  failure: { caught: unknown } | undefined = undefined;

  /** `entry` is dropped once it has been called. A main coroutine has none. */
  constructor(public entry: LuaFunction | undefined) {}
}
