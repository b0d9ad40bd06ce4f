import { callable } from "../../core/calls/calls.js";
import { allValues, forward } from "../../core/calls/results.js";
import { current } from "../../core/model/current.js";
import { MAY_SUSPEND, TAIL_STEP, TAKES_FAILURE, WANTS_ALL } from "../../core/model/site-format.js";
import type { Site } from "../../core/model/sites.js";
import { after } from "../../core/model/suspension.js";
import {
  SUSPENDED,
  type LuaFunction,
  type Result,
  type Value,
  type Values,
} from "../../core/model/values.js";
import { metamethod } from "../../core/tables/metatables.js";
import type { Cell } from "../reflection/closures.js";
import type { FrameOutline } from "../reflection/format.js";
import { Frame, threadOf, type Framed, type Origin, type Thread } from "./frame.js";

/** The frames that an error has ended. */
export interface Failure {
  innermost: Frame;
  /** The frame that it has come to, if any is left. */
  catcher: Frame | undefined;
}

/** By what was thrown. */
export const failures: WeakMap<object, Failure> = /* @__PURE__ */ new WeakMap();

/** The thread that called a library function last, and so has resumed any coroutine that now starts or goes on. */
let latestCaller: Thread | undefined;

/** After so many links of `__call`, the rest of a chain has no frames. */
const LONGEST_CHAIN = 100;

/** Calls any value with a frame of its own. `values` becomes the frame's. */
export function invoke(site: Site, callee: Value, values: Value[], origin: Origin): Result {
  const target = typeof callee === "function" ? callee : resolve(site, callee, values);
  // A main function makes its frame itself, once it has made its body.
  if (isMain(target)) return target(site, ...values);
  return run(site, enter(site, target, values, origin));
}

function isMain(callee: Framed): boolean {
  return callee.body === undefined && callee.outline?.frame !== undefined;
}

function resolve(site: Site, callee: Value, values: Value[]): LuaFunction {
  let target = callee;
  for (let links = current.state.dialect.callChains ? LONGEST_CHAIN : 1; links > 0; links--) {
    const handler = metamethod(target, "$__call");
    if (handler === undefined || (links === 1 && typeof handler !== "function")) break;
    values.unshift(target);
    if (typeof (target = handler) === "function") return target;
  }
  const rest = callable(site, target);
  // For a value that cannot be called, that is a function which raises the error.
  return metamethod(target, "$__call") === undefined ? (rest(site) as never) : rest;
}

/** `mainBody` is for a main function, which has none of its own. */
export function enter(
  site: Site,
  called: Framed,
  values: Value[],
  origin: Origin,
  mainBody?: LuaFunction,
): Frame {
  let callee = called;
  // Whoever still holds a function that was reloaded gets the new one.
  while (callee.body !== undefined && callee.successor !== undefined) callee = callee.successor;
  const body = mainBody ?? callee.body;
  const thread = threadOf(current.coroutine);
  const outline = body === undefined ? undefined : callee.outline?.frame;
  const frame = new Frame(thread, topOf(thread), callee, body, outline, values, site, origin, values.length);
  if (frame.caller === undefined && origin !== "tail" && !thread.coroutine.isRoot)
    thread.resumer = latestCaller;
  if (outline === undefined) latestCaller = thread;
  else receive(frame, outline);
  return (thread.top = frame);
}

/** `coroutine.close` drops the parked frames without a word, and then runs code in their coroutine. */
function topOf({ top, coroutine }: Thread): Frame | undefined {
  return top?.isParked && coroutine.top === undefined && coroutine.lastParked === undefined ? undefined : top;
}

function receive(frame: Frame, { parameters, hasVarargs, locals }: FrameOutline): void {
  const { slots } = frame;
  if (hasVarargs) frame.varargs = slots.splice(parameters) as Value[];
  while (slots.length < parameters) slots.push(undefined);
  for (let slot = 0; slot < parameters; slot++) {
    if (locals[slot][3]) slots[slot] = { value: slots[slot] } as Cell;
  }
}

/** Runs a frame that has just been entered, and then each that takes its place. */
export function run(site: Site, first: Frame): Result {
  const inner = (site & MAY_SUSPEND) | WANTS_ALL;
  for (let frame = first; ; frame = replace(frame)) {
    const { body } = frame;
    let result: Result;
    try {
      frame.thread.hook?.called(frame);
      if (body === undefined) result = frame.callee(plain(site) | inner, ...(frame.slots as Value[]));
      else
        result = frame.outline?.hasTable
          ? body(inner, frame as never, ...frame.varargs!)
          : body(inner, frame as never);
    } catch (caught) {
      // At the end of the stack, even the call below may fail.
      frame.thread.top = frame.caller;
      throw unwound(frame, caught);
    }
    if (result === SUSPENDED) return park(site, frame);
    if (!isReplaced(frame)) return finish(site, frame, result);
  }
}

/** Without the count of tail calls, and without leave to return an error as a value. */
function plain(site: Site): Site {
  return (site % TAIL_STEP) & ~TAKES_FAILURE;
}

function unwound(frame: Frame, caught: unknown): unknown {
  frame.thread.top = frame.caller;
  if (typeof caught !== "object" || caught === null) return caught;
  const failure = failures.get(caught);
  if (failure?.catcher === frame) failure.catcher = frame.caller;
  else failures.set(caught, { innermost: frame, catcher: frame.caller });
  return caught;
}

function park(site: Site, frame: Frame): Result {
  frame.isParked = true;
  const { thread } = frame;
  const yields = thread.top === frame && !thread.coroutine.interrupted;
  return after(
    site,
    (result) => {
      frame.isParked = false;
      if (yields) thread.resumer = latestCaller;
      return isReplaced(frame) ? run(site, replace(frame)) : finish(site, frame, result);
    },
    (caught) => {
      frame.isParked = false;
      throw unwound(frame, caught);
    },
  );
}

/** As in Lua, only a compiled function takes the place of the one that tail-calls it. */
function isReplaced({ next }: Frame): boolean {
  return next !== undefined && (next.callee as Framed).body !== undefined;
}

function replace(frame: Frame): Frame {
  const { site, callee, values } = frame.next!;
  frame.thread.top = frame.caller;
  const next = enter(site, callee as Framed, values, "tail");
  next.returnSite = frame.returnSite;
  next.tailCalls = frame.tailCalls + 1;
  return next;
}

function finish(site: Site, frame: Frame, given: Value | Values): Result {
  const { thread, next } = frame;
  if (next === undefined && thread.hook === undefined) {
    thread.top = frame.caller;
    return forward(site, given);
  }
  let result: Result = given;
  try {
    frame.next = undefined;
    if (next) result = invoke(next.site | (site & MAY_SUSPEND) | WANTS_ALL, next.callee, next.values, "call");
    if (result !== SUSPENDED) thread.hook?.returning(frame, allValues(result));
  } catch (caught) {
    throw unwound(frame, caught);
  }
  if (result === SUSPENDED) return park(site, frame);
  thread.top = frame.caller;
  return forward(site, result);
}

/** The body of `frame` returns next, and `run` makes the call. */
export function askForTailCall(site: Site, frame: Frame, callee: Value, values: Value[]): void {
  const target = typeof callee === "function" ? callee : resolve(site, callee, values);
  frame.next = { site: site & ~(MAY_SUSPEND | WANTS_ALL), callee: target, values };
}
