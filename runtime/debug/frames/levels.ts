import type { Coroutine } from "../../core/model/coroutine.js";
import { Uncaught } from "../../core/calls/errors.js";
import { current } from "../../core/model/current.js";
import { SITE_STEP, TAIL_STEP } from "../../core/model/site-format.js";
import { directSite, NATIVE, operandName, placeOf, type Name, type Site } from "../../core/model/sites.js";
import { functionOf } from "../../lib/stack/describe.js";
import { levelAt, type Level } from "../../lib/stack/frames.js";
import type { Stack } from "../../lib/stack/levels.js";
import { STRIPPED } from "../reflection/format.js";
import { failures } from "./calls.js";
import { EVENT, LINE, threadOf, type Frame } from "./frame.js";

export interface FrameLevel extends Level {
  frame?: Frame;
}

export function currentLine({ point, outline, callee }: Frame): number {
  if (point === undefined || callee.outline!.chunk.reflection & STRIPPED) return -1;
  return point[LINE] || (outline!.points.find((later) => later[LINE] !== 0)?.[LINE] ?? -1);
}

/** What Lua says that a function was called as. */
function calledAs(frame: Frame): Name | undefined {
  const { origin, caller, site } = frame;
  if (origin === "tail") return undefined;
  if (origin === "hook") return { kind: "hook", name: "?" };
  if (origin === "collector") return { kind: "metamethod", name: "__gc" };
  if (site < SITE_STEP) return undefined;
  if (origin === "call" || caller?.point === undefined) {
    const name = operandName(site, 0);
    // Readable code does not say which operation it is at.
    const isOperation =
      origin !== "call" && caller?.maySuspend !== undefined && name?.kind !== "for iterator";
    return isOperation ? { kind: "metamethod", name: "?" } : name;
  }
  const event = caller.point[EVENT];
  const name = frame.argumentCount === 3 ? "newindex" : event === "" || event === "call" ? "close" : event;
  return { kind: "metamethod", name };
}

/** A frame without points is on the line of `waitsAt`, if that site is its own. */
function levelOf(frame: Frame, waitsAt: Site): FrameLevel {
  const { callee } = frame;
  const site = callee.site ?? NATIVE;
  const table = placeOf(site)?.table;
  const called = calledAs(frame) ?? null;
  const waiting = levelAt(waitsAt);
  const isOwn = table !== undefined && functionOf(waiting)?.site === site;
  return {
    table,
    line: frame.outline || !isOwn ? currentLine(frame) : waiting.line,
    site,
    isTailCalled: frame.origin === "tail",
    callee,
    called,
    frame,
  };
}

/** Whether `waitsAt` is in a function without a frame, which a library or another such function has called. */
function hasCalledOn(frame: Frame, waitsAt: Site): boolean {
  if (frame.outline || frame.maySuspend !== undefined || (frame.site ^ waitsAt) < SITE_STEP) return false;
  const waiting = functionOf(levelAt(waitsAt));
  return waiting !== undefined && waiting.site !== frame.callee.site;
}

/** Adds levels from `top` on, until there are more than `deepest`. */
function stackFrom(
  levels: FrameLevel[],
  top: Frame | undefined,
  coroutine: Coroutine,
  deepest: number,
  innermostSite: Site = NATIVE,
): Stack {
  let waitsAt = innermostSite;
  // The handler of a JavaScript exception runs after the frames have ended, and is to see them all the same.
  let failure = coroutine === current.coroutine ? failures.get(current.exception as object) : undefined;
  for (let frame = top; frame !== undefined; frame = frame.caller) {
    if (levels.length > deepest) return { levels };
    if (frame === failure?.catcher) [frame, failure] = [failure.innermost, undefined];
    if (hasCalledOn(frame, waitsAt)) levels.push(levelAt(waitsAt));
    levels.push(levelOf(frame, waitsAt));
    waitsAt = frame.returnSite;
  }
  // Whoever runs the main coroutine is a level too.
  if (coroutine === current.state?.main) levels.push(levelAt(NATIVE));
  return { levels };
}

/** The stack of a coroutine, as the library function that was called at `site` sees it, if it has any frames. */
export function exactStack(site: Site, coroutine: Coroutine, deepest: number): Stack | undefined {
  if (coroutine.failure) return stackOfFailure(coroutine.failure.caught);
  const { top } = threadOf(coroutine);
  if (top === undefined) return undefined;
  if (coroutine !== current.coroutine)
    return coroutine.status === "dead" ? { levels: [] } : stackFrom([], top, coroutine, deepest);
  const direct = directSite(site);
  const isFramed =
    top.outline === undefined && ((top.site % TAIL_STEP) ^ direct) < SITE_STEP && direct >= SITE_STEP;
  if (isFramed || (top.outline === undefined && top.origin === "hook"))
    return stackFrom([], top, coroutine, deepest);
  // Code without frames has called it, and finds its stack as it always does.
  if (direct >= SITE_STEP && top.outline === undefined && top.maySuspend === undefined) return undefined;
  // Another library function or an operation has called it.
  const own: FrameLevel = { ...levelAt(NATIVE), called: operandName(direct, 0) ?? null };
  return stackFrom([own], top, coroutine, deepest, direct);
}

/** The frames that an error ended. */
export function stackOfFailure(caught: unknown): Stack | undefined {
  const innermost = failures.get(caught as object)?.innermost;
  return (
    innermost &&
    stackFrom(
      [],
      innermost,
      innermost.thread.coroutine,
      Infinity,
      caught instanceof Uncaught ? caught.site : NATIVE,
    )
  );
}
