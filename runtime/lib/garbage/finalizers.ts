import { releaseWeakTargets } from "#platform";
import { current } from "../../core/model/current.js";
import { enter } from "../../core/calls/entry.js";
import { Abort } from "../../core/calls/errors.js";
import { protectedCall } from "../../core/calls/protection.js";
import { allValues } from "../../core/calls/results.js";
import { allocate, spend } from "../../core/model/meter.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import { NATIVE } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import type { Table, Userdata, Values } from "../../core/model/values.js";
import { closers } from "../close-state.js";
import { emitWarning } from "../warnings.js";
import { collectBeforeSweep, collector } from "./collector.js";
import { noteWatched } from "./pacing.js";
import { moveToShadow } from "./shadow.js";

type Finalizable = Table | Userdata;

interface Watch {
  reference: WeakRef<Finalizable>;
  shadow: Finalizable;
}

const FIRST_SWEEP = 4096;
/** What limits are charged for the shadow of an object, and for calling its finalizer. */
const WATCH_BYTES = 512;
const FIELD_BYTES = 192;
const FINALIZER_STEPS = 8;
const watched = /* @__PURE__ */ new WeakSet<Finalizable>();

class Finalizers {
  /** In the order of marking. */
  private readonly watches = new Set<Watch>();
  private nextSweep = FIRST_SWEEP;
  private overdue: Watch[] = [];
  private readonly registry = new FinalizationRegistry<Watch>((watch) => this.finalizeUnprompted(watch));

  constructor(private readonly state: State) {
    const settings = state.slot(collector);
    settings.isObserved = true;
    settings.sweepers.push(() => this.finalizeDead());
    settings.takeOverdue = () => this.takeOverdue();
    state.slot(closers).finalizers = () => this.finalizeWhere(() => true);
  }

  add(subject: Finalizable): void {
    // The registry only calls back between tasks, and a script may be one long task.
    if (this.watches.size >= this.nextSweep) this.sweep();
    const watch = { reference: new WeakRef(subject), shadow: moveToShadow(subject) };
    this.watches.add(watch);
    noteWatched(1);
    this.registry.register(subject, watch, watch);
  }

  private sweep(): void {
    this.nextSweep = Infinity;
    if (this.state.slot(collector).isRunning) {
      collectBeforeSweep(this.watches.size);
      this.finalizeDead();
    }
    this.nextSweep = 2 * this.watches.size + FIRST_SWEEP;
    releaseWeakTargets();
  }

  private finalizeDead(): void {
    this.finalizeWhere((watch) => watch.reference.deref() === undefined);
  }

  private finalizeWhere(isDue: (watch: Watch) => boolean): void {
    for (const watch of [...this.watches].filter(isDue).reverse()) this.finalize(watch);
  }

  /** Those that a limit keeps from running are dropped, or they would take all that each later call leaves. */
  private takeOverdue(): (() => void) | undefined {
    const { overdue } = this;
    if (overdue.length === 0) return undefined;
    this.overdue = [];
    const due = overdue.filter((watch) => this.watches.delete(watch));
    return () => due.forEach((watch) => this.call(watch));
  }

  /** No script is running, so there is nothing for an `Abort` to end but the finalizer. */
  private finalizeUnprompted(watch: Watch): void {
    // Under limits a script runs only on the allowance of a call.
    if (this.state.limiter) return void this.overdue.push(watch);
    try {
      enter(this.state, () => this.finalize(watch));
    } catch (caught) {
      if (!(caught instanceof Abort)) throw caught;
    }
  }

  private finalize(watch: Watch): void {
    if (!this.watches.delete(watch)) return;
    this.registry.unregister(watch);
    this.call(watch);
  }

  private call(watch: Watch): void {
    noteWatched(-1);
    spend(FINALIZER_STEPS);
    const subject = watch.reference.deref() ?? watch.shadow;
    const handler = subject.meta?.$__gc;
    if (handler === undefined) return;
    const [succeeded, error] = allValues(
      protectedCall(NATIVE | WANTS_ALL, null, handler, [subject]) as Values,
    );
    if (!succeeded)
      emitWarning(`error in __gc (${typeof error === "string" ? error : "error object is not a string"})`);
  }
}

function finalizers(state: State): Finalizers {
  return new Finalizers(state);
}

/** Has the `__gc` of `subject` called once it is garbage, or when its state is closed. */
export function watchFinalizer(subject: Finalizable): void {
  if (watched.has(subject)) return;
  allocate(WATCH_BYTES + FIELD_BYTES * Object.keys(subject).length);
  watched.add(subject);
  current.state.slot(finalizers).add(subject);
}
