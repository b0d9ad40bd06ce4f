import type { Value } from "../core/model/values.js";
import type { Thread } from "./thread.js";

/** Threads filed under values: the signals that they listen for, or their owners. */
export class Groups {
  private readonly members = new Map<Value, Set<Thread>>();

  add(key: Value, thread: Thread): void {
    const group = this.members.get(key);
    if (group) group.add(thread);
    else this.members.set(key, new Set([thread]));
  }

  delete(key: Value, thread: Thread): void {
    const group = this.members.get(key);
    if (group?.delete(thread) && group.size === 0) this.members.delete(key);
  }

  /** A copy, so the caller may change the group. */
  of(key: Value): Thread[] {
    return [...(this.members.get(key) ?? [])];
  }
}
