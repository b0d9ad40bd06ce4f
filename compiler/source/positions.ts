import { multibyteSequences } from "./encoding.js";

export interface Position {
  /** From 1. */
  line: number;
  /** From 0, in UTF-16 units of the decoded text. */
  column: number;
}

/** Finds lines and columns without rescanning a line, which in a data file may be the whole file. */
export class PositionIndex {
  private readonly lineStarts = [0];
  /** Where each multibyte sequence ends, and by how much the bytes so far outnumber the UTF-16 units. */
  private readonly sequenceEnds = [0];
  private readonly surpluses = [0];

  constructor(bytes: string) {
    const lineBreak = /\r\n?|\n\r?/g;
    while (lineBreak.test(bytes)) this.lineStarts.push(lineBreak.lastIndex);
    let surplus = 0;
    for (const { 0: sequence, index } of multibyteSequences(bytes)) {
      surplus += sequence.length === 2 ? 1 : 2;
      this.sequenceEnds.push(index + sequence.length);
      this.surpluses.push(surplus);
    }
  }

  position(offset: number): Position {
    const line = countUpTo(this.lineStarts, offset);
    return { line, column: this.unitsBefore(offset) - this.unitsBefore(this.lineStarts[line - 1]) };
  }

  private unitsBefore(offset: number): number {
    return offset - this.surpluses[countUpTo(this.sequenceEnds, offset) - 1];
  }
}

function countUpTo(sorted: number[], limit: number): number {
  let low = 1;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
