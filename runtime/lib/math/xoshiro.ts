import type { Integer } from "../../core/model/values.js";

/** The xoshiro256** generator of Blackman and Vigna, with each 64-bit word as two 32-bit halves. */
export class Xoshiro {
  /** The four words of state and then the latest output, each with its low half first. */
  private readonly halves = new Int32Array(10);

  get low(): number {
    return this.halves[8];
  }

  get high(): number {
    return this.halves[9];
  }

  seed(first: Integer, second: Integer): void {
    [first, 0xff, second, 0].forEach((word, index) => {
      this.halves[2 * index] = Number(BigInt.asIntN(32, BigInt(word)));
      this.halves[2 * index + 1] = Number(BigInt(word) >> 32n);
    });
    for (let round = 0; round < 16; round++) this.advance();
  }

  advance(): void {
    const halves = this.halves;
    const low1 = halves[2];
    const high1 = halves[3];
    const low2 = halves[4] ^ halves[0];
    const high2 = halves[5] ^ halves[1];
    const low3 = halves[6] ^ low1;
    const high3 = halves[7] ^ high1;
    halves[0] ^= low3;
    halves[1] ^= high3;
    halves[2] = low1 ^ low2;
    halves[3] = high1 ^ high2;
    halves[4] = low2 ^ (low1 << 17);
    halves[5] = high2 ^ ((high1 << 17) | (low1 >>> 15));
    halves[6] = (high3 << 13) | (low3 >>> 19);
    halves[7] = (low3 << 13) | (high3 >>> 19);

    const fiveLow = Math.imul(low1, 5);
    const fiveHigh = Math.imul(high1, 5) + carry(low1, 5);
    const rotatedLow = (fiveLow << 7) | (fiveHigh >>> 25);
    const rotatedHigh = (fiveHigh << 7) | (fiveLow >>> 25);
    halves[8] = Math.imul(rotatedLow, 9);
    halves[9] = Math.imul(rotatedHigh, 9) + carry(rotatedLow, 9);
  }
}

/** What multiplying a low half by a small factor carries into the high half. */
function carry(low: number, factor: number): number {
  return ((low >>> 16) * factor + (((low & 0xffff) * factor) >>> 16)) >>> 16;
}
