import { spend } from "../../runtime/core/model/meter.js";

const piecesPerBlock = 4096;

/** Collects printed code. Joining in blocks takes far less memory than the rope that `+=` would build. */
export class Output {
  length = 0;
  private readonly blocks: string[] = [];
  private pieces: string[] = [];

  write(code: string): void {
    this.length += code.length;
    if (this.pieces.push(code) === piecesPerBlock) {
      spend(piecesPerBlock >> 3);
      this.blocks.push(this.pieces.join(""));
      this.pieces = [];
    }
  }

  toString(): string {
    return this.blocks.join("") + this.pieces.join("");
  }
}
