import { current } from "../../../../core/model/current.js";
import { NATIVE, placeOf, type Site, type SiteTable } from "../../../../core/model/sites.js";
import type { Value } from "../../../../core/model/values.js";
import { invoke } from "../../../../debug/frames/calls.js";
import { type Frame, type Hook, LINE, threadOf } from "../../../../debug/frames/frame.js";
import { setHook } from "../../../../debug/frames/hooks.js";
import { runningMachine } from "../../model/machine.js";
import { walk } from "../../operations/statements.js";
import { activationOf } from "./levels.js";

/** The chunks of Lua 3.2 that have no `$debug`, and so neither lines nor locals. */
const withoutLines = /* @__PURE__ */ new WeakSet<SiteTable>();

export function hideLines(site: Site): undefined {
  withoutLines.add(placeOf(site)!.table);
}

export function showsLines({ callee }: Frame): boolean {
  const table = placeOf(callee.site ?? NATIVE)?.table;
  return table !== undefined && !withoutLines.has(table);
}

/** The call hook and the line hook of a state. */
class Hooks implements Hook {
  call: Value = undefined;
  line: Value = undefined;
  /** The calls that began without the one hook or the other. Lua 4.0 tells nothing of those. */
  readonly unwatched = { call: new WeakSet<Frame>(), line: new WeakSet<Frame>() };

  get watchesCalls(): boolean {
    return this.call !== undefined;
  }

  passed(frame: Frame, previous: number): void {
    if (this.line === undefined || !showsLines(frame) || this.unwatched.line.has(frame)) return;
    const { points } = frame.outline!;
    const line = points[frame.at][LINE];
    if (frame.at <= previous || line !== points[previous][LINE]) this.tell(frame, this.line, [line]);
  }

  called(frame: Frame): void {
    const { info } = activationOf(frame.callee);
    const described = [frame.callee, info?.table.name ?? "(C)", info?.firstLine ?? -1];
    this.tellOfCall(frame, runningMachine().isSince("4.0") ? ["call"] : described);
  }

  returning(frame: Frame): void {
    this.tellOfCall(frame, runningMachine().isSince("4.0") ? ["return"] : []);
  }

  private tellOfCall(frame: Frame, values: Value[]): void {
    if (this.call === undefined || frame.callee === walk || this.unwatched.call.has(frame)) return;
    this.tell(frame, this.call, values);
  }

  private tell({ thread }: Frame, hook: Value, values: Value[]): void {
    thread.hook = undefined;
    thread.isInHook = true;
    try {
      invoke(NATIVE, hook, values, "hook");
    } finally {
      thread.isInHook = false;
      thread.hook = thread.installed;
    }
  }
}

/** The key of `state.slot`. */
function hooks(): Hooks {
  return new Hooks();
}

/** Gives the hook that there was. */
export function swapHook(kind: "call" | "line", hook: Value): Value {
  const installed = current.state.slot(hooks);
  const old = installed[kind];
  const thread = threadOf(current.coroutine);
  if (old === undefined && runningMachine().isSince("4.0")) {
    for (let frame = thread.top; frame; frame = frame.caller) installed.unwatched[kind].add(frame);
  }
  installed[kind] = hook;
  setHook(thread, (installed.call ?? installed.line) === undefined ? undefined : installed);
  return old;
}
