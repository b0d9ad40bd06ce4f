import type { Coroutine } from "./coroutine.js";
import type { Site } from "./sites.js";
import type { State } from "./state.js";
import type { LuaFunction } from "./values.js";

/** What catches an error raised now: the host (`undefined`), `pcall` (`null`) or `xpcall` with this handler. */
export type Handler = LuaFunction | null | undefined;

/** The registers of the running script. Whoever enters a state from the host sets the first three. */
export interface Current {
  /** Absent while no script runs, when the host may still read and write tables. */
  state: State;
  coroutine: Coroutine;
  handler: Handler;
  /** The innermost running coroutine that `isRoot`. */
  root: Coroutine | undefined;
  /** The JavaScript exception that an `xpcall` handler is running for. Its frames have left the stack. */
  exception: unknown;
  /** The latest tail call. */
  tailSite: Site;
  /** The latest call of a function that takes a stack level, such as `error`. */
  levelSite: Site;
  /** The site that the function making that call was given, which is level 2. */
  levelCaller: Site;
  /** The function making that call, unless the callee is `error`. */
  levelFunction: LuaFunction | undefined;
  /**
   * `MAY_SUSPEND` once a function has been stored as `__index` or `__newindex`. Until then, a function that
   * neither calls nor has operators cannot suspend, and keeps its plain body in coroutines.
   */
  indexMask: number;
  /** The same for a function with operators, so their metamethods set it too. */
  operatorMask: number;
  /** Whether frames are being parked. */
  isSuspending: boolean;
  /** About how many generators and recursive calls are on the JavaScript stack since the latest resume. */
  nesting: number;
  /** Whether `__eq` has ever been a key. */
  comparesByMetamethod: boolean;
}

export const current: Current = {
  state: undefined as never,
  coroutine: undefined as never,
  handler: undefined,
  root: undefined,
  exception: undefined,
  tailSite: 0,
  levelSite: 0,
  levelCaller: 0,
  levelFunction: undefined,
  indexMask: 0,
  operatorMask: 0,
  isSuspending: false,
  nesting: 0,
  comparesByMetamethod: false,
};
