import type { Coroutine } from "../../core/model/coroutine.js";
import { current } from "../../core/model/current.js";
import { withLongStack } from "../../core/calls/errors.js";
import { spend } from "../../core/model/meter.js";
import { SITE_STEP, TAIL_STEP } from "../../core/model/site-format.js";
import { directSite, NATIVE, position, shortSource, type Site } from "../../core/model/sites.js";
import type { Frame } from "../../core/model/suspension.js";
import { eventOf } from "./events.js";
import { levelAt, readFrames, type Level, type StackFrame } from "./frames.js";

/** Functions of the runtime that only pass a call or an error on, and so are no level of Lua's. */
const PLUMBING =
  /^(|<anonymous>|main|start|trampoline|settleTailCall|raise|withLongStack|runtimeError|typeError|errorValue|fail|close(Last|AfterError|AndFail)|callMetamethod|run(Frame)?|continuation|outcome|finish|advance|iterator|withThis|plain)$/;
/** Each of these is called by one library function and may call another. */
const DIVIDER = /^(handle|protectedCall)$/;

/** More JavaScript frames than a level ever takes. */
const FRAMES_PER_LEVEL = 12;
const STEPS_PER_FRAME = 100;

export interface Stack {
  levels: Level[];
  /** Whether the JavaScript stack was recorded only in part. */
  isCut?: boolean;
}

/** The debug mode's own stacks. It has none where no code of that mode has run. */
interface ExactStacks {
  of(site: Site, coroutine: Coroutine, deepest: number): Stack | undefined;
  ofFailure(caught: unknown): Stack | undefined;
}

export let exactStacks: ExactStacks | undefined;

export function useExactStacks(stacks: ExactStacks): void {
  exactStacks = stacks;
}

/** The levels that `frames` show of their coroutine, and then those of its `parked` frames. */
export function stackOf(frames: StackFrame[], parked: Frame | undefined): Stack {
  const levels: Level[] = [];
  let natives = 0;
  let inNative = false;
  for (const frame of frames) {
    if (frame === "resume") return { levels: withParked(levels, parked) };
    if (typeof frame === "string") {
      if (DIVIDER.test(frame)) inNative = false;
      else if (!inNative && !PLUMBING.test(frame)) {
        inNative = true;
        natives++;
      }
      continue;
    }
    // The helper of an operation is part of the level that it works for.
    if (inNative && frame.helper && eventOf(frame.helper) !== undefined) natives--;
    if (frame.isTailCall && natives === 0 && levels.length > 0) levels.at(-1)!.isTailCalled = true;
    else {
      for (; natives > 0; natives--) levels.push(levelAt(NATIVE));
      levels.push(frame);
    }
    inNative = false;
  }
  const isCut = !frames.includes("switchTo");
  return { levels: levels.length === 0 || isCut ? levels : [...levels, levelAt(NATIVE)], isCut };
}

/** Adds the caller of each parked frame. That of the last is the coroutine's resumer, which is no level. */
export function withParked(levels: Level[], parked: Frame | undefined): Level[] {
  for (let frame = parked; frame !== undefined; frame = frame.caller) {
    if (frame.site >= TAIL_STEP && levels.length > 0) levels.at(-1)!.isTailCalled = true;
    if (frame.caller !== undefined || levelAt(frame.site).table) levels.push(levelAt(frame.site));
  }
  return levels;
}

/** Levels 0 and 1, and 2 if it was noted, for the library function that was called at `site`. */
export function knownLevels(site: Site): Level[] {
  const exact = exactStacks?.of(site, current.coroutine, 2);
  if (exact) return exact.levels;
  const direct = directSite(site);
  const isNoted = direct >= SITE_STEP && (direct ^ current.levelSite) < SITE_STEP;
  if (!isNoted) return [levelAt(NATIVE), levelAt(direct)];
  const { levelFunction: callee, levelCaller: caller } = current;
  // V8 makes a new hidden class for each object spread.
  const running = Object.assign(levelAt(direct), { callee, isTailCalled: caller >= TAIL_STEP });
  return [levelAt(NATIVE), running, levelAt(caller)];
}

/** The running coroutine's stack, at least up to level `deepest`. Level 0 was called at `site`. */
export function runningStack(site: Site, deepest: number): Stack {
  const exact = exactStacks?.of(site, current.coroutine, deepest);
  if (exact) return exact;
  let frames = readFrames(withLongStack(FRAMES_PER_LEVEL * (deepest + 2), () => new Error()));
  spend(STEPS_PER_FRAME * frames.length);
  const { exception, coroutine } = current;
  const caughtAt = frames.indexOf("errorValue");
  if (exception instanceof Error && caughtAt >= 0)
    frames = [...frames.slice(0, caughtAt), ...exceptionFrames(exception)];
  const stack = stackOf(frames, coroutine.top);
  const known = knownLevels(site);
  if (!stack.levels.some(({ table }) => table)) return { levels: known };
  // A source map gives lines, but only a site gives names.
  known.forEach(({ table, line, site: exact, callee }, depth) => {
    if (table && line === stack.levels[depth]?.line)
      Object.assign(stack.levels[depth], { site: exact, callee });
  });
  return stack;
}

/** From the innermost compiled frame on: those above it are not calls that the script made. */
export function exceptionFrames(exception: Error): StackFrame[] {
  const frames = readFrames(exception);
  const innermost = frames.findIndex((frame) => typeof frame !== "string");
  return frames.slice(Math.max(innermost, 0));
}

function positionOf(level: Level | undefined): string {
  return level?.table ? `${shortSource(level.table.name)}:${level.line}: ` : "";
}

/** `file:line: ` of a stack level, as seen by the library function that was called at `site`. */
export function levelPosition(site: Site, level: number): string {
  if (level === 1) return position(directSite(site));
  const known = knownLevels(site);
  if (level === 2 && known[1]?.isTailCalled && current.state.dialect.tailLevels) return "";
  return positionOf(known[level] ?? runningStack(site, level).levels[level]);
}

export function exceptionPosition(exception: Error): string {
  return positionOf(
    (exactStacks?.ofFailure(exception)?.levels ?? exceptionFrames(exception))[0] as Level | undefined,
  );
}
