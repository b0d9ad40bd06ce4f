import { spend } from "../../../core/model/meter.js";
import type { Item } from "./items.js";

const OPEN = -1;
export const NO_MATCH = -1;

/** Matches by backtracking. `refuse` raises the error for a faulty pattern. */
export class Matcher {
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private count = 0;

  constructor(
    private readonly text: string,
    private readonly items: Item[],
    private readonly maximumCaptures: number,
    private readonly refuse: (message: string) => never,
  ) {}

  /** Where a match that starts at `at` ends. */
  matchAt(at: number): number {
    this.count = 0;
    return this.match(at, 0);
  }

  captures(): string[] {
    const captured: string[] = [];
    for (let index = 0; index < this.count; index++) {
      if (this.ends[index] === OPEN) this.refuse("unfinished capture");
      captured.push(this.text.slice(this.starts[index], this.ends[index]));
    }
    return captured;
  }

  /** The capture that `%digit` stands for. */
  capture(digit: string): string {
    const index = Number(digit) - 1;
    if (index < 0 || index >= this.count || this.ends[index] === OPEN) this.refuse("invalid capture index");
    return this.text.slice(this.starts[index], this.ends[index]);
  }

  private match(at: number, index: number): number {
    const { items } = this;
    for (; index < items.length; index++) {
      const item = items[index];
      spend(1);
      if (item.kind === "open") return this.open(at, index);
      if (item.kind === "close") return this.close(at, index);
      if (item.suffix !== "") return this.repeat(at, index);
      if ((at = this.step(at, item)) === NO_MATCH) break;
    }
    return at;
  }

  /** Where one occurrence of `item` ends. */
  private step(at: number, item: Item): number {
    const { text } = this;
    if (item.kind === "set") return at < text.length && item.bytes[text.charCodeAt(at)] ? at + 1 : NO_MATCH;
    if (item.kind === "end") return at === text.length ? at : NO_MATCH;
    if (item.kind === "fault") this.refuse(item.text);
    if (item.kind === "balance") return this.balance(at, item.text[0], item.text[1]);
    const copy = this.capture(item.text);
    spend(copy.length >> 4);
    return text.startsWith(copy, at) ? at + copy.length : NO_MATCH;
  }

  private balance(at: number, opener: string, closer: string): number {
    const { text } = this;
    if (text[at] !== opener) return NO_MATCH;
    for (let depth = 1; ++at < text.length; spend(1)) {
      if (text[at] === closer) {
        if (--depth === 0) return at + 1;
      } else if (text[at] === opener) depth++;
    }
    return NO_MATCH;
  }

  private repeat(at: number, index: number): number {
    const item = this.items[index];
    if (item.suffix === "-") {
      for (let from = -1; at > from; at = this.step((from = at), item)) {
        const end = this.match(at, index + 1);
        if (end !== NO_MATCH) return end;
      }
      return NO_MATCH;
    }
    if (item.kind !== "set" || item.suffix === "?") {
      const next = this.step(at, item);
      const goesOn = item.suffix === "?" ? next !== NO_MATCH : next > at;
      const end = goesOn ? this.match(next, item.suffix === "?" ? index + 1 : index) : NO_MATCH;
      return end === NO_MATCH ? this.match(at, index + 1) : end;
    }
    const { text } = this;
    let last = at;
    while (last < text.length && item.bytes[text.charCodeAt(last)]) last++;
    spend(last - at);
    for (const least = item.suffix === "+" ? at + 1 : at; last >= least; last--) {
      const end = this.match(last, index + 1);
      if (end !== NO_MATCH) return end;
    }
    return NO_MATCH;
  }

  private open(at: number, index: number): number {
    if (this.count >= this.maximumCaptures) this.refuse("too many captures");
    this.starts[this.count] = at;
    this.ends[this.count++] = OPEN;
    const end = this.match(at, index + 1);
    if (end === NO_MATCH) this.count--;
    return end;
  }

  private close(at: number, index: number): number {
    const capture = this.count > 0 ? this.ends.lastIndexOf(OPEN, this.count - 1) : -1;
    if (capture < 0) this.refuse("invalid pattern capture");
    this.ends[capture] = at;
    const end = this.match(at, index + 1);
    if (end === NO_MATCH) this.ends[capture] = OPEN;
    return end;
  }
}
