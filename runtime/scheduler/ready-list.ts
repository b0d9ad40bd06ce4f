import type { Thread } from "./thread.js";

/** The threads that run in each round, in order. One that only yields keeps its place. */
export class ReadyList {
  first: Thread | undefined = undefined;
  /** Whose turn is next in the round under way. */
  cursor: Thread | undefined = undefined;
  private last: Thread | undefined = undefined;

  append(thread: Thread): void {
    thread.previous = this.last;
    if (this.last) this.last.next = thread;
    else this.first = thread;
    this.last = thread;
  }

  remove(thread: Thread): void {
    const { previous, next } = thread;
    if (this.cursor === thread) this.cursor = next;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    thread.previous = thread.next = undefined;
  }

  takeTurn(): Thread | undefined {
    const thread = this.cursor;
    this.cursor = thread?.next;
    return thread;
  }
}
