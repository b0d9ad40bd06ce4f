import { current } from "../../core/model/current.js";
import { NATIVE } from "../../core/model/sites.js";
import type { Value } from "../../core/model/values.js";
import { STRIPPED } from "../reflection/format.js";
import { invoke } from "./calls.js";
import { INSTRUCTIONS, LINE, type Frame, type Hook, type Thread } from "./frame.js";

/** Lua's hook: a function, and the events that it is called for. */
export class ScriptHook implements Hook {
  readonly watchesCalls: boolean;
  private readonly wantsCalls: boolean;
  private readonly wantsReturns: boolean;
  private readonly wantsLines: boolean;
  private untilCount: number;

  /** `mask` has the letters `c`, `r` and `l`. A `count` of 0 is none. */
  constructor(
    readonly callback: Value,
    readonly mask: string,
    readonly count: number,
  ) {
    [this.wantsCalls, this.wantsReturns, this.wantsLines] = [..."crl"].map((letter) => mask.includes(letter));
    this.watchesCalls = this.wantsCalls || this.wantsReturns;
    this.untilCount = count;
  }

  passed(frame: Frame, previous: number): void {
    const { thread, at } = frame;
    const { points } = frame.outline!;
    if (this.count > 0) {
      for (this.untilCount -= points[at][INSTRUCTIONS]; this.untilCount <= 0 && thread.hook === this;) {
        this.untilCount += this.count;
        this.tell(frame, "count");
      }
    }
    if (!this.wantsLines || thread.hook !== this) return;
    const line = points[at][LINE];
    if (frame.callee.outline!.chunk.reflection & STRIPPED) {
      if (at <= previous || previous === 0) this.tell(frame, "line");
    } else if (at <= previous || line !== points[previous][LINE]) this.tell(frame, "line", line);
  }

  called(frame: Frame): void {
    if (!this.wantsCalls) return;
    const isTail = frame.origin === "tail" && !current.state.dialect.tailLevels;
    this.tell(frame, isTail ? "tail call" : "call", undefined, { isReturn: false, values: [] });
  }

  returning(frame: Frame, values: readonly Value[]): void {
    if (!this.wantsReturns) return;
    this.tell(frame, "return", undefined, { isReturn: true, values });
    if (!current.state.dialect.tailLevels) return;
    for (let left = frame.tailCalls; left > 0 && frame.thread.hook === this; left--)
      this.tell(frame, "tail return");
  }

  private tell(frame: Frame, event: string, line?: number, transfer?: Frame["transfer"]): void {
    const { thread } = frame;
    thread.hook = undefined;
    thread.isInHook = true;
    frame.transfer = transfer;
    try {
      invoke(NATIVE, this.callback, [event, line], "hook");
    } finally {
      frame.transfer = undefined;
      thread.isInHook = false;
      thread.hook = thread.installed;
    }
  }
}

export function setHook(thread: Thread, hook: Hook | undefined): void {
  thread.installed = hook;
  if (!thread.isInHook) thread.hook = hook;
}
