import type { LuaFunction, Value } from "../../core/model/values.js";
import type { FunctionOutline, Reflection } from "./format.js";

export interface Cell {
  value: Value;
}

/** The cell of each upvalue of a closure, from 1. Its code reads them from here, so a join takes effect at once. */
export type Cells = [tracked: Reflected | null, ...cells: Cell[]];

/** What all closures of one function have in common. */
export interface Prototype extends FunctionOutline {
  readonly chunk: { reflection: Reflection; dialect: string; source?: string; prototypes: Prototype[] };
  /** Called by `string.dump`, which so costs nothing where no chunk has its source. */
  readonly dump?: (closure: Reflected, strips: boolean) => string;
}

export interface Reflected extends LuaFunction {
  outline?: Prototype;
  /** With `UPVALUES`. */
  cells?: Cells;
}

export function cellAt(cells: Cells, index: number): Cell {
  return cells[index] as Cell;
}

/** Gives a loaded function new upvalues. The first takes what is stored in `env`, as `load` does with its `_ENV`. */
export function renewUpvalues(closure: Reflected, environment: Value, hasOwnEnvironment: boolean): void {
  const cells = (closure.cells ??= [null]);
  closure.outline!.upvalues.forEach((_, index) => (cells[index + 1] = { value: undefined }));
  if (!hasOwnEnvironment && cells.length > 1) {
    Object.defineProperty(closure, "env", {
      get: () => cellAt(cells, 1).value,
      set(value: Value) {
        cellAt(cells, 1).value = value;
      },
    });
  }
  closure.env = environment;
}
