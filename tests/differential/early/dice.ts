/** Seeded choices for one program of one version. */
export class Dice {
  #state: number;

  constructor(
    readonly version: string,
    seed: number,
  ) {
    this.#state = Math.imul(seed, 0x9e3779b1) ^ 0x5bd1e995;
  }

  below(count: number): number {
    let mixed = (this.#state = (this.#state + 0x6d2b79f5) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 15), mixed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % count;
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  word(words: string): string {
    return this.pick(words.split(" "));
  }

  /** Runs one of the makers that are not `false`. */
  either(...makers: (false | (() => string))[]): string {
    return this.pick(makers.filter((maker) => maker !== false))();
  }

  several(least: number, most: number, make: () => string): string[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }

  since(version: string): boolean {
    return this.version >= version;
  }

  between(first: string, last: string): boolean {
    return this.version >= first && this.version <= last;
  }
}
