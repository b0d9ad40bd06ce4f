import { canInterrupt, interrupt } from "../../runtime/core/calls/resume.js";
import { current } from "../../runtime/core/model/current.js";
import type { Site } from "../../runtime/core/model/sites.js";
import type { State } from "../../runtime/core/model/state.js";
import { after } from "../../runtime/core/model/suspension.js";
import type { Result } from "../../runtime/core/model/values.js";
import { canWait, wait } from "../../runtime/host/border/await.js";
import { guarded } from "../../runtime/host/border/script-functions.js";
import { sharedBudget } from "../../runtime/host/guards/calls.js";
import { schedulerOf } from "../../runtime/scheduler/operations.js";
import type { Scheduler } from "../../runtime/scheduler/scheduler.js";

/**
 * Stops a state's world. JavaScript cannot stand still, so each script is suspended at its next statement, the
 * way `await` or `sleep` would do it, and the scheduler is halted. Later they go on in the same order.
 */
export class Holding {
  isFrozen = false;
  /** Each lets one script go on, and may give a promise that it has. */
  private readonly waiting: (() => Promise<void> | void)[] = [];
  /** A script that is suspended later was running around the ones before it, and inside any older ones. */
  private insertAt = 0;
  private isReleasing = false;
  /** Whether the scheduler was halted in a round, whose other threads still get their turns. */
  private isInRound = false;
  /** Going on is part of the call that was paused, and under its limits. */
  private withinBudget = (work: () => void): void => work();
  private readonly scheduler: Scheduler;

  constructor(
    private readonly state: State,
    private readonly report: (error: unknown) => void,
  ) {
    this.scheduler = schedulerOf(state);
  }

  get isHolding(): boolean {
    return this.isFrozen || this.isReleasing;
  }

  canSuspend(site: Site): boolean {
    return canWait(site) || (canInterrupt(site) && this.scheduler.running?.coroutine === current.root);
  }

  freeze(): void {
    this.isFrozen = this.scheduler.isHalted = true;
    this.isInRound ||= this.scheduler.inRound;
    this.withinBudget = sharedBudget(this.state);
    this.insertAt = 0;
  }

  /** `next` runs when the script goes on. */
  suspend(site: Site, next: () => Result = () => undefined): Result {
    const add = (goOn: () => Promise<void> | void): void =>
      void this.waiting.splice(this.insertAt++, 0, goOn);
    if (!canWait(site)) {
      add(this.continuing());
      interrupt(site, undefined);
      return after(site, next);
    }
    let hasGoneOn: () => void;
    const released = new Promise<void>((release) =>
      add(() => {
        release();
        // A limit may end it before it gets that far.
        return new Promise((resolve) => void setTimeout((hasGoneOn = resolve)));
      }),
    );
    return wait(site, released, () => (hasGoneOn(), next()));
  }

  /** Lets the scripts go on, until one of them freezes the world again. */
  async release(): Promise<void> {
    this.isFrozen = false;
    if (this.isReleasing) return;
    this.isReleasing = true;
    // Whoever asked may be a host function of another script, or in the middle of something.
    await undefined;
    while (!this.isFrozen && this.waiting.length > 0) await this.waiting.shift()!();
    this.isReleasing = false;
    if (!this.isFrozen) this.finishRound();
  }

  private continuing(): () => void {
    const { scheduler } = this;
    const thread = scheduler.running!;
    const { coroutine } = thread;
    return () => {
      // The host may have cancelled it meanwhile.
      if (thread.status !== "dead" && thread.coroutine === coroutine)
        this.inState(() => scheduler.run(thread));
    };
  }

  private finishRound(): void {
    const { scheduler, isInRound } = this;
    this.isInRound = scheduler.isHalted = false;
    if (isInRound) this.inState(() => scheduler.finishRound(), true);
  }

  /** The call from the host that began this work has long returned, so a limit's error goes to `report`. */
  private inState(work: () => void, isInRound = this.isInRound): void {
    const { scheduler } = this;
    scheduler.inRound = isInRound;
    try {
      this.withinBudget(() => guarded(this.state, work));
    } catch (error) {
      this.report(error);
    } finally {
      scheduler.inRound = false;
    }
  }
}
