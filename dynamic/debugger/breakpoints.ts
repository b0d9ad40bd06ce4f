import { functionInfo, shortSource } from "../../runtime/core/model/sites.js";
import { decodeText } from "../../runtime/core/model/text.js";
import { STOP, type Frame } from "../../runtime/debug/frames/frame.js";
import type { Prototype } from "../../runtime/debug/reflection/closures.js";
import type { Breakpoint } from "./types.js";

type Chunk = Prototype["chunk"];

export function fileOf({ callee }: Frame): string {
  const { name } = functionInfo(callee)!.table;
  return decodeText(name[0] === "@" ? name.slice(1) : shortSource(name));
}

function checked(given: number | Breakpoint): Breakpoint {
  const { line, condition }: Breakpoint = typeof given === "object" ? (given ?? {}) : { line: given };
  if (!Number.isInteger(line) || line < 1)
    throw new RangeError(`A breakpoint's line must be a whole number from 1, not ${String(line)}`);
  if (condition !== undefined && typeof condition !== "string")
    throw new TypeError("A breakpoint's condition must be a string");
  return { line, condition };
}

export class Breakpoints {
  private readonly byFile = new Map<string, Breakpoint[]>();
  /** By the line of the statement that each has moved to. */
  private placed = new WeakMap<Chunk, Map<number, Breakpoint[]>>();

  set(file: string, breakpoints: readonly (number | Breakpoint)[]): void {
    if (typeof file !== "string" || !Array.isArray(breakpoints))
      throw new TypeError("setBreakpoints takes a chunk's name and an array of lines");
    this.byFile.set(file, breakpoints.map(checked));
    this.placed = new WeakMap();
  }

  at(frame: Frame, line: number): Breakpoint[] | undefined {
    const { chunk } = frame.callee.outline!;
    let placed = this.placed.get(chunk);
    if (placed === undefined) this.placed.set(chunk, (placed = place(this.byFile.get(fileOf(frame)), chunk)));
    return placed.get(line);
  }
}

function place(breakpoints: Breakpoint[] | undefined, { prototypes }: Chunk): Map<number, Breakpoint[]> {
  const placed = new Map<number, Breakpoint[]>();
  if (breakpoints === undefined) return placed;
  const stops = prototypes.flatMap(({ frame }) => frame?.points.map((point) => point[STOP]) ?? []);
  stops.sort((first, second) => first - second);
  for (const breakpoint of breakpoints) {
    const line = stops.find((stop) => stop >= breakpoint.line);
    if (line !== undefined) placed.set(line, [...(placed.get(line) ?? []), breakpoint]);
  }
  return placed;
}
