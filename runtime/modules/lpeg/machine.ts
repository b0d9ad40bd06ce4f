/** The engine that needs no `eval`. It counts its work against limits, and its stack is not JavaScript's. */
import { spend } from "../../core/model/meter.js";
import { doubled, type Match } from "./match.js";
import {
  CALL,
  COMMIT,
  DECIDE,
  FAIL,
  JUMP,
  LITERAL,
  MARK,
  RETURN,
  REWIND,
  SET,
  SKIP,
  SPAN,
  STEP_BACK,
  TEST,
  TRY,
} from "./program.js";
import { END } from "./symbols.js";

/** An entry of the stack is where to go on, the position in the subject, and the count of marks. */
const ENTRY = 3;
/** In place of the position, in the entry of a call. */
const CALLED = -1;
/** Instructions between two reports to the meter. Four of them count as a step. */
const BATCH = 4096;

/** A stack that no running match has. */
let spare: Int32Array | undefined;

/** Runs the code at `next`, below `depth` calls of rules. Gives the position after the match, or -1. */
export function interpret(match: Match, next: number, position: number, depth: number): number {
  const { subject, program } = match;
  const { code, flags, literals } = program;
  const end = subject.length;
  const first = spare ?? new Int32Array(128 * ENTRY);
  spare = undefined;
  let stack = first;
  let height = 0;
  let work = 0;

  running: for (;;) {
    if (++work > BATCH) {
      program.work += work;
      spend(work >> 2);
      work = 0;
    }
    const instruction = code[next];
    const operand = code[next + 1];
    next += 2;
    // A case that succeeds continues, and one that fails breaks. V8 makes a jump table only of literal cases.
    switch (instruction) {
      case 0 satisfies typeof SET:
        if (position >= end || flags[operand + subject.charCodeAt(position)] === 0) break;
        position++;
        continue;
      case 1 satisfies typeof SPAN:
        work -= position;
        while (position < end && flags[operand + subject.charCodeAt(position)] === 1) position++;
        work += position;
        continue;
      case 2 satisfies typeof LITERAL: {
        const text = literals[operand];
        if (text.length > end - position) break;
        let index = 0;
        while (index < text.length && text.charCodeAt(index) === subject.charCodeAt(position + index))
          index++;
        work += index;
        if (index < text.length) break;
        position += index;
        continue;
      }
      case 3 satisfies typeof SKIP:
        if (operand > end - position) break;
        position += operand;
        continue;
      case 4 satisfies typeof STEP_BACK:
        if (operand > position) break;
        position -= operand;
        continue;
      case 5 satisfies typeof TEST:
        next =
          flags[operand + (position < end ? subject.charCodeAt(position) : END)] === 1
            ? next + 2
            : code[next + 1];
        continue;
      case 6 satisfies typeof JUMP:
        next = operand;
        continue;
      case 7 satisfies typeof TRY:
        if (height === stack.length) stack = doubled(stack);
        stack[height] = operand;
        stack[height + 1] = position;
        stack[height + 2] = match.top;
        height += ENTRY;
        continue;
      case 8 satisfies typeof COMMIT:
        height -= ENTRY;
        continue;
      case 9 satisfies typeof REWIND:
        height -= ENTRY;
        position = stack[height + 1];
        match.top = stack[height + 2];
        continue;
      case 10 satisfies typeof FAIL:
        break;
      case 11 satisfies typeof CALL:
        if (++depth > match.deepest) match.overflow();
        if (height === stack.length) stack = doubled(stack);
        stack[height] = next;
        stack[height + 1] = CALLED;
        height += ENTRY;
        next = operand;
        continue;
      case 12 satisfies typeof RETURN:
        if (height === 0) break running;
        depth--;
        next = stack[(height -= ENTRY)];
        continue;
      case 13 satisfies typeof MARK:
        match.mark(operand, position);
        continue;
      case 14 satisfies typeof DECIDE:
        if ((position = match.decide(position)) >= 0) continue;
    }

    for (position = CALLED; position === CALLED; depth--) {
      if (height === 0) break running;
      position = stack[(height -= ENTRY) + 1];
    }
    depth++;
    next = stack[height];
    match.top = stack[height + 2];
  }

  spare = first;
  program.work += work;
  spend(work >> 2);
  return position;
}
