/** Where a step ends. */
import { STOP, type Frame } from "../../runtime/debug/frames/frame.js";

/** Whether the statement that `frame` begins, after the one at its point `previous`, is a new visit to a line. */
export function beginsLine({ outline, statement }: Frame, previous: number): boolean {
  const { points } = outline!;
  const line = points[statement][STOP];
  if (line === 0 || line !== points[previous][STOP]) return line !== 0;
  // A jump back over other lines leads from one part of a loop's head to another, as from `i++` to `i < n`.
  for (let index = statement + 1; index < previous; index++)
    if (points[index][STOP] !== 0 && points[index][STOP] !== line) return false;
  return statement <= previous;
}

/** Whether the function of `from` has returned by the time that `frame` runs. */
export function isOutside(frame: Frame, from: Frame): boolean {
  return frame.thread === from.thread ? frame.depth < from.depth : from.thread.coroutine.status === "dead";
}
