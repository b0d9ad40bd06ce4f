import type { Coroutine } from "../../core/model/coroutine.js";
import type { Site } from "../../core/model/sites.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import type { Cell, Cells, Reflected } from "../reflection/closures.js";
import type { FrameOutline, Point } from "../reflection/format.js";

/** The parts of a `Point`. */
export const [LINE, INSTRUCTIONS, SLOTS, STOP, EVENT] = [0, 1, 2, 3, 4] as const;

/** A closure of the debug mode, or of readable code. Its `body` is called with a frame in place of its arguments. */
export interface Framed extends Reflected {
  body?: LuaFunction;
}

/** Who made a call: a script, a script's tail call, a hook's event, the collector, or a library or an operation. */
export type Origin = "call" | "tail" | "hook" | "collector" | "runtime";

/** What the debug mode keeps for each coroutine. */
export class Thread {
  top: Frame | undefined = undefined;
  /** Set while there is a hook, and none of its calls is under way. */
  hook: Hook | undefined = undefined;
  /** The hook, also during its calls. */
  installed: Hook | undefined = undefined;
  isInHook = false;
  /** Of a coroutine: the thread that resumed it last. */
  resumer: Thread | undefined = undefined;

  constructor(readonly coroutine: Coroutine) {}
}

export interface Hook {
  /** It learns of a line or a count that `frame` has reached from its point `previous`. */
  passed(frame: Frame, previous: number): void;
  called(frame: Frame): void;
  returning(frame: Frame, values: readonly Value[]): void;
  readonly watchesCalls: boolean;
}

export function threadOf(coroutine: Coroutine & { debug?: Thread }): Thread {
  return (coroutine.debug ??= new Thread(coroutine));
}

/** A call that is under way. Compiled code uses `slots`, `cells`, `callee`, `at` and `pass`. */
export class Frame {
  /** The index of its point. */
  at = 0;
  /** That of the latest statement that it began. */
  statement = 0;
  readonly cells: Cells | undefined;
  readonly depth: number;
  varargs: Value[] | undefined = undefined;
  /** Whether its call has been suspended, and has not gone on yet. */
  isParked = false;
  /** The tail call that its body has asked for. */
  next: { site: Site; callee: Value; values: Value[] } | undefined = undefined;
  /** While a hook is told of its call or its return: that, and what it returns, which follows its slots. */
  transfer: { isReturn: boolean; values: readonly Value[] } | undefined = undefined;
  /** How many frames it took the place of. */
  tailCalls = 0;
  /** Where its caller waits. After a tail call, that is not `site`. */
  returnSite: Site;
  /** Of readable code, once it has begun: whether it runs as a generator that may be suspended. */
  maySuspend: boolean | undefined = undefined;
  /** Of readable code: the depths of the values that it has to close. */
  closers: number[] | undefined = undefined;

  constructor(
    readonly thread: Thread,
    readonly caller: Frame | undefined,
    readonly callee: Framed,
    readonly body: LuaFunction | undefined,
    /** Absent for a function of a library or the host, and for code that was compiled without the debug mode. */
    readonly outline: FrameOutline | undefined,
    /** Its locals, some of them as cells. Without an outline, its arguments. */
    readonly slots: (Value | Cell)[],
    readonly site: Site,
    readonly origin: Origin,
    readonly argumentCount: number,
  ) {
    this.cells = callee.cells;
    this.returnSite = site;
    this.depth = caller === undefined ? 1 : caller.depth + 1;
  }

  get point(): Point | undefined {
    return this.outline?.points[this.at];
  }

  pass(index: number): void {
    const previous = this.at;
    this.at = index;
    this.thread.hook?.passed(this, previous);
  }
}
