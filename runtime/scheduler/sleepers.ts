import type { Thread } from "./thread.js";

export function byWakeOrder(first: Thread, second: Thread): number {
  return first.wakeTime - second.wakeTime || first.rank - second.rank;
}

/** A binary heap, so that a round looks only at the threads that wake in it. */
export class Sleepers {
  private readonly heap: Thread[] = [];

  get earliest(): Thread | undefined {
    return this.heap.length > 0 ? this.heap[0] : undefined;
  }

  add(thread: Thread): void {
    this.settle(thread, this.heap.push(thread) - 1);
  }

  remove(thread: Thread): void {
    const last = this.heap.pop()!;
    if (last !== thread) this.settle(last, thread.heapIndex);
  }

  /** Finds the place of `thread`, starting from the vacant `index`. */
  private settle(thread: Thread, index: number): void {
    const { heap } = this;
    while (index > 0 && byWakeOrder(thread, heap[(index - 1) >> 1]) < 0) {
      index = this.move((index - 1) >> 1, index);
    }
    for (let child; (child = 2 * index + 1) < heap.length; index = this.move(child, index)) {
      if (child + 1 < heap.length && byWakeOrder(heap[child + 1], heap[child]) < 0) child++;
      if (byWakeOrder(heap[child], thread) > 0) break;
    }
    heap[(thread.heapIndex = index)] = thread;
  }

  private move(from: number, to: number): number {
    (this.heap[to] = this.heap[from]).heapIndex = to;
    return from;
  }
}
