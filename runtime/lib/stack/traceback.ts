import type { Coroutine } from "../../core/model/coroutine.js";
import { current } from "../../core/model/current.js";
import { Uncaught } from "../../core/calls/errors.js";
import { NATIVE, shortSource, type Site } from "../../core/model/sites.js";
import { calledAs, findLoaded, functionOf, isMain } from "./describe.js";
import { levelAt, readFrames, type Level } from "./frames.js";
import { exactStacks, exceptionFrames, runningStack, stackOf, withParked, type Stack } from "./levels.js";

/** How many levels a long traceback shows from its start, and from its end. */
const FIRST_LEVELS = 10;
const LAST_LEVELS = 11;

/** Reading a JavaScript stack takes microseconds per frame, so a traceback gives up on the end of a deeper one. */
const TRACEBACK_LEVELS = 500;

function stackAtError(caught: unknown): Stack {
  const exact = exactStacks?.ofFailure(caught);
  if (exact) return exact;
  if (!(caught instanceof Uncaught))
    return stackOf(caught instanceof Error ? exceptionFrames(caught) : [], undefined);
  const stack = stackOf(readFrames(caught), caught.parked);
  if (stack.levels.some(({ table }) => table)) return stack;
  return { levels: withParked([levelAt(caught.site)], caught.parked) };
}

/** The stack of any coroutine, as the library function that was called at `site` sees it. */
export function coroutineStack(site: Site, coroutine: Coroutine, deepest = Infinity): Stack {
  const exact = exactStacks?.of(site, coroutine, deepest);
  if (exact) return exact;
  if (coroutine === current.coroutine)
    return runningStack(site, deepest < Infinity ? deepest : TRACEBACK_LEVELS);
  if (coroutine.failure) return stackAtError(coroutine.failure.caught);
  if (coroutine.status === "dead" || coroutine.entry) return { levels: [] };
  const waiting = [levelAt(NATIVE)];
  // The frames of a coroutine that has resumed another are on the JavaScript stack, past any telling.
  if (coroutine.status !== "suspended" && !coroutine.interrupted) return { levels: waiting, isCut: true };
  return { levels: withParked([...waiting, levelAt(coroutine.yieldSite)], coroutine.top) };
}

function describeLevel(level: Level, caller: Level | undefined): string {
  const info = functionOf(level);
  const called = calledAs(level, caller);
  const loaded =
    current.state && findLoaded(info, called, level.called === undefined ? undefined : level.callee);
  const source = level.table ? shortSource(level.table.name) : "[C]";
  let what = "?";
  if (loaded) what = `function '${loaded[0]}'`;
  else if (called) what = `${called.kind === "global" ? "function" : called.kind} '${called.name}'`;
  else if (info) what = isMain(info) ? "main chunk" : `function <${source}:${info.firstLine}>`;
  return `\n\t${source}:${level.line > 0 ? `${level.line}:` : ""} in ${what}${level.isTailCalled ? "\n\t(...tail calls...)" : ""}`;
}

export function formatTraceback({ levels, isCut }: Stack, first: number): string {
  let text = "stack traceback:";
  const resumesAt = isCut ? levels.length : levels.length - LAST_LEVELS;
  const isLong = levels.length - first > FIRST_LEVELS + LAST_LEVELS + 1;
  for (let index = first; index >= 0 && index < levels.length; index++) {
    if (isLong && index === first + FIRST_LEVELS) {
      if (isCut) break;
      text += `\n\t...\t(skipping ${resumesAt - index - 1} levels)`;
      index = resumesAt;
    }
    text += describeLevel(levels[index], levels[index + 1]);
  }
  return isCut ? `${text}\n\t...` : text;
}

/** Lua's `stack traceback:` lines for what a script threw. Names come from `current.state`, if there is one. */
export function tracebackOf(caught: unknown): string {
  return formatTraceback(stackAtError(caught), 0);
}
