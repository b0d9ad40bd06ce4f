import { allValues } from "../../core/calls/results.js";
import { allocate } from "../../core/model/meter.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import { NATIVE } from "../../core/model/sites.js";
import { isTruthy, type LuaFunction, type Value, type Values } from "../../core/model/values.js";
import { coerceToNumber } from "../../core/numbers/numbers.js";
import { libraryError } from "../../core/operations/arguments.js";
import { Captures, MARK_SIZE } from "./captures.js";
import { CLOSE, DECIDED } from "./program.js";
import { wholeNumber } from "./whole-number.js";

export function doubled(numbers: Int32Array): Int32Array {
  allocate(2 * numbers.byteLength);
  const longer = new Int32Array(2 * numbers.length);
  longer.set(numbers);
  return longer;
}

/** As in LPeg, this many calls of rules fit whatever limit is set. */
export const SHALLOWEST = 400;

/** One run of a pattern over a subject: what either engine needs while it matches. */
export class Match extends Captures {
  /** What `setmaxstack` has set. */
  stackLimit = SHALLOWEST;
  /** How many calls of rules may be waiting for their callees. */
  deepest = SHALLOWEST;

  mark(capture: number, position: number): void {
    const top = this.top;
    if (top === this.marks.length) this.marks = doubled(this.marks);
    this.marks[top] = capture;
    this.marks[top + 1] = position;
    this.top = top + MARK_SIZE;
  }

  overflow(): never {
    libraryError(this.site, `backtrack stack overflow (current limit is ${this.stackLimit})`);
  }

  /** Ends the innermost open capture, a match-time one, and calls its function. Gives the new position, or -1. */
  decide(position: number): number {
    this.mark(CLOSE, position);
    const opening = this.openingOf(this.top - MARK_SIZE);
    const decide = this.program.captures[this.marks[opening]].operand as LuaFunction;
    const values = this.valuesWithin(opening);
    this.top = opening;
    while (this.decided.length > 0 && this.decided.at(-1)!.mark >= opening) this.decided.pop();
    const outcome = decide(NATIVE | WANTS_ALL, this.subject, position + 1, ...values) as Value | Values;
    if (outcome === true) return position;
    const [verdict, ...produced] = allValues(outcome);
    if (!isTruthy(verdict)) return -1;
    const next = verdict === true ? position : (wholeNumber(coerceToNumber(verdict) ?? 0) ?? 0) - 1;
    if (next < position || next > this.subject.length)
      libraryError(this.site, "invalid position returned by match-time capture");
    if (produced.length > 0) {
      allocate(64 + 8 * produced.length);
      this.decided.push({ mark: opening, values: produced });
      this.mark(DECIDED, this.marks[opening + 1]);
      this.mark(CLOSE, next);
    }
    return next | 0;
  }
}
