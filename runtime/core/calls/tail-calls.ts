import { callable } from "./calls.js";
import { current } from "../model/current.js";
import { TAIL_STEP } from "../model/site-format.js";
import type { Site } from "../model/sites.js";
import type { LuaFunction, Result, Value } from "../model/values.js";

/**
 * A tail call is an ordinary call that adds to a count in the site. The ninth in a row starts a trampoline,
 * and the last that the count can hold returns `BOUNCE` to it. The frames between only pass that on, so
 * no other caller ever has to check for it.
 */
const TRAMPOLINE_DEPTH = 8 * TAIL_STEP;
const BOUNCE_DEPTH = 30 * TAIL_STEP;
const BOUNCE = {} as Result;

let pendingCallee: LuaFunction | undefined;
let pendingSite: Site = 0;
let pendingValues: Value[] | undefined;

/** Compiled as `return tail(site, here, callee)(site + TAIL_STEP, ...)`, with arguments that run no code. */
export function tail(site: Site, here: Site, callee: Value): LuaFunction {
  current.tailSite = here;
  return typeof callee === "function" && site < TRAMPOLINE_DEPTH ? callee : deepTail(site, here, callee);
}

function deepTail(site: Site, here: Site, callee: Value): LuaFunction {
  const target = callable(here, callee);
  if (site < TRAMPOLINE_DEPTH || (site >= TRAMPOLINE_DEPTH + TAIL_STEP && site < BOUNCE_DEPTH)) return target;
  pendingCallee = target;
  return site < BOUNCE_DEPTH ? trampoline : bounce;
}

function trampoline(site: Site, ...values: Value[]): Result {
  return settleTailCall(bounce(site, ...values));
}

function bounce(site: Site, ...values: Value[]): Result {
  pendingSite = (site % TAIL_STEP) + TRAMPOLINE_DEPTH + TAIL_STEP;
  pendingValues = values;
  return BOUNCE;
}

/** Also for a resumed frame, whose trampoline has left the stack. */
export function settleTailCall(result: Result): Result {
  while (result === BOUNCE) {
    const callee = pendingCallee!;
    const values = pendingValues!;
    pendingCallee = pendingValues = undefined;
    result = callee(pendingSite, ...values);
  }
  return result;
}
