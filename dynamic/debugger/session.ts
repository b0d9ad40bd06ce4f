import type { Site } from "../../runtime/core/model/sites.js";
import type { State } from "../../runtime/core/model/state.js";
import { isTruthy, type Result } from "../../runtime/core/model/values.js";
import { Abort } from "../../runtime/core/calls/errors.js";
import { STOP, type Frame } from "../../runtime/debug/frames/frame.js";
import { debugMode } from "../../runtime/debug/frames/mode.js";
import type { Point } from "../../runtime/debug/reflection/format.js";
import { flushOutput } from "../../runtime/lib/streams.js";
import { Breakpoints } from "./breakpoints.js";
import { Holding } from "./holding.js";
import { Scope, type Evaluator } from "./scope.js";
import { stackFrom } from "./stack.js";
import { beginsLine, isOutside } from "./stepping.js";
import type { Breakpoint, Debugger, DebuggerOptions, Pause } from "./types.js";

/** A script that runs longer than this without waiting is suspended for one task, so that `pause` can get through. */
const SLICE_MILLISECONDS = 50;
const STATEMENTS_PER_LOOK = 1024;

/** Where the next pause is to be. */
interface Goal {
  reason: Pause["reason"];
  isAt(frame: Frame): boolean;
}

export class Session implements Debugger {
  paused: Pause | undefined = undefined;
  readonly #breakpoints = new Breakpoints();
  readonly #conditions = new WeakMap<Breakpoint, Map<Point, Evaluator>>();
  readonly #holding: Holding;
  #goal: Goal | undefined;
  /** The innermost frame of the latest pause. */
  #frame: Frame | undefined;
  /** Set while code runs for the debugger, which must not pause. */
  #isMuted = false;
  #isAttached = true;
  #untilLook = STATEMENTS_PER_LOOK;
  #sliceEnd: number | undefined;

  constructor(
    private readonly state: State,
    private readonly options: DebuggerOptions,
    report: (error: unknown) => void,
  ) {
    const mode = state.slot(debugMode);
    if (mode.watcher) throw new Error("This state already has a debugger: detach that one first");
    mode.watcher = (site, frame, previous) => this.#watch(site, frame, previous);
    this.#holding = new Holding(state, report);
  }

  get isHolding(): boolean {
    return this.#holding.isHolding;
  }

  setBreakpoints(file: string, breakpoints: readonly (number | Breakpoint)[]): void {
    this.#breakpoints.set(file, breakpoints);
  }

  pause(): void {
    if (!this.paused) this.#goal = { reason: "pause", isAt: () => true };
  }

  resume(): void {
    if (this.paused) this.#goOn(undefined);
    else this.#goal = undefined;
  }

  stepIn(): void {
    this.#step(() => true);
  }

  stepOver(): void {
    this.#step((frame, from) => frame === from || isOutside(frame, from));
  }

  stepOut(): void {
    this.#step(isOutside);
  }

  detach(): void {
    if (!this.#isAttached) return;
    this.#isAttached = false;
    this.state.slot(debugMode).watcher = undefined;
    this.#goOn(undefined);
  }

  #step(isAt: (frame: Frame, from: Frame) => boolean): void {
    if (!this.paused) throw new Error("No script is paused");
    const from = this.#frame!;
    this.#goOn({ reason: "step", isAt: (frame) => isAt(frame, from) });
  }

  #goOn(goal: Goal | undefined): void {
    this.paused = this.#frame = undefined;
    this.#goal = goal;
    void this.#holding.release();
  }

  #watch(site: Site, frame: Frame, previous: number): Result {
    const holding = this.#holding;
    if (this.#isMuted || !this.#isAttached || frame.thread.isInHook) return undefined;
    // Once it goes on, its statement is looked at anew.
    if (holding.isFrozen && holding.canSuspend(site))
      return holding.suspend(site, () => this.#watch(site, frame, previous));
    const reason = this.#reasonToPause(frame, previous);
    if (reason === undefined) return --this.#untilLook > 0 ? undefined : this.#share(site);
    if (!holding.canSuspend(site)) {
      if (reason === "breakpoint") this.#miss(frame);
      return undefined;
    }
    this.#goal = undefined;
    holding.freeze();
    // By then, the script and those around it have left the JavaScript stack.
    queueMicrotask(() => this.#isAttached && this.#announce(reason, frame));
    return holding.suspend(site);
  }

  #reasonToPause(frame: Frame, previous: number): Pause["reason"] | undefined {
    if (!beginsLine(frame, previous)) return undefined;
    const point = frame.outline!.points[frame.statement];
    if (this.#breakpoints.at(frame, point[STOP])?.some((breakpoint) => this.#holds(breakpoint, frame, point)))
      return "breakpoint";
    return this.#goal?.isAt(frame) ? this.#goal.reason : undefined;
  }

  #holds(breakpoint: Breakpoint, frame: Frame, point: Point): boolean {
    if (!breakpoint.condition) return true;
    const compiled = this.#conditions.get(breakpoint) ?? new Map<Point, Evaluator>();
    this.#conditions.set(breakpoint, compiled);
    const scope = new Scope(this.state, frame, true);
    try {
      if (!compiled.has(point)) compiled.set(point, scope.compile(breakpoint.condition));
      const value = this.#muted(() => compiled.get(point)!(scope));
      // In the other languages, a comparison gives a number.
      return isTruthy(value) && (value !== 0 || scope.isLua);
    } catch (caught) {
      if (caught instanceof Abort) throw caught;
      return true;
    }
  }

  #muted<Outcome>(work: () => Outcome): Outcome {
    const wasMuted = this.#isMuted;
    this.#isMuted = true;
    try {
      return work();
    } finally {
      this.#isMuted = wasMuted;
    }
  }

  /** Gives the rest of the page a turn, if the script has run for long. */
  #share(site: Site): Result {
    const holding = this.#holding;
    const now = performance.now();
    this.#untilLook = STATEMENTS_PER_LOOK;
    if (this.#sliceEnd === undefined) {
      this.#sliceEnd = now + SLICE_MILLISECONDS;
      setTimeout(() => (this.#sliceEnd = undefined));
    }
    if (now < this.#sliceEnd || !holding.canSuspend(site)) return undefined;
    holding.freeze();
    setTimeout(() => void holding.release());
    return holding.suspend(site);
  }

  #describe(reason: Pause["reason"], innermost: Frame, isLive: () => boolean): Pause {
    const guard = <Outcome>(work: () => Outcome): Outcome => {
      if (!isLive()) throw new Error("That pause is over");
      return this.#muted(work);
    };
    return { reason, stack: stackFrom(this.state, innermost, guard) };
  }

  #announce(reason: Pause["reason"], frame: Frame): void {
    const pause: Pause = this.#describe(reason, frame, () => this.paused === pause);
    this.paused = pause;
    this.#frame = frame;
    flushOutput();
    this.options.onPause?.(pause);
  }

  #miss(frame: Frame): void {
    if (this.options.onMissed === undefined) return;
    let isLive = true;
    try {
      const pause = this.#describe("breakpoint", frame, () => isLive);
      this.#muted(() => this.options.onMissed!(pause));
    } finally {
      isLive = false;
    }
  }
}
