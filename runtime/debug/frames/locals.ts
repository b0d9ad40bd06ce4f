import type { Value } from "../../core/model/values.js";
import type { Cell } from "../reflection/closures.js";
import { SLOTS, type Frame } from "./frame.js";

/** A variable of a frame. */
export interface Variable {
  name: string;
  get(): Value;
  set(value: Value): void;
}

export function itemOf(name: string, list: readonly unknown[], index: number): Variable {
  return { name, get: () => list[index] as Value, set: (value) => void ((list as Value[])[index] = value) };
}

export function inCell(name: string, cell: Cell): Variable {
  return { name, get: () => cell.value, set: (value) => void (cell.value = value) };
}

/** The locals that are in scope at one of a frame's points, in the order of their slots. */
export function localsOf({ outline, slots, at }: Frame, point = at): Variable[] {
  const active = outline?.locals.filter(([, first, end]) => first <= point && point < end) ?? [];
  return active.map(([name, , , isInCell], slot) =>
    isInCell ? inCell(name, slots[slot] as Cell) : itemOf(name, slots, slot),
  );
}

/** How many slots Lua would show: the locals and the temporary values, or the arguments of a library function. */
export function slotCount(frame: Frame): number {
  return frame.point?.[SLOTS] ?? frame.slots.length;
}

/** As `debug.getlocal` numbers them: from 1, and the extra arguments from -1. */
export function localAt(frame: Frame, index: number): Variable | undefined {
  const { varargs, slots } = frame;
  const transfer = frame.transfer?.values ?? [];
  if (index <= 0)
    return index < 0 && varargs && -index <= varargs.length
      ? itemOf("(vararg)", varargs, -index - 1)
      : undefined;
  const unnamed = frame.outline ? "(temporary)" : "(C temporary)";
  const count = slotCount(frame);
  if (index <= count) return localsOf(frame)[index - 1] ?? itemOf(unnamed, slots, index - 1);
  return index <= count + transfer.length ? itemOf(unnamed, transfer, index - count - 1) : undefined;
}
