export const RAND_MAX = 0x7fffffff;
const LONG_LAG = 31;
const SHORT_LAG = 3;

/** The GNU C library's `rand`: each word is the sum of those 31 and 3 places before it. */
export class AdditiveGenerator {
  private readonly words = new Int32Array(LONG_LAG);
  private oldest = 0;

  seed(value: number): this {
    const { words } = this;
    words[0] = value || 1;
    for (let index = 1; index < LONG_LAG; index++) {
      words[index] = (((16807 * words[index - 1]) % RAND_MAX) + RAND_MAX) % RAND_MAX;
    }
    this.oldest = SHORT_LAG;
    for (let count = 0; count < 10 * LONG_LAG; count++) this.draw();
    return this;
  }

  /** From 0 to `RAND_MAX`. */
  draw(): number {
    const { words, oldest } = this;
    this.oldest = (oldest + 1) % LONG_LAG;
    return (words[oldest] += words[(oldest + LONG_LAG - SHORT_LAG) % LONG_LAG]) >>> 1;
  }
}
