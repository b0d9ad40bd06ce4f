import { functionInfo, type FunctionInfo, type SiteTable } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import type { LuaFunction } from "../../core/model/values.js";
import { renewUpvalues, type Cell, type Cells, type Prototype, type Reflected } from "./closures.js";
import { dump } from "./dump.js";
import { DEBUG_MODE, FRAMES, SOURCE, UPVALUES, type ChunkOutline, type Reflection } from "./format.js";

/** What the code of one loaded chunk works with. It finds this as `services` of its main function. */
class Services {
  /** For each function that has `_ENV` and calls anything: the closure that was entered last. */
  readonly running: (Cells | undefined)[] = [];

  constructor(private readonly prototypes: Prototype[]) {}

  attach(index: number, closure: Reflected, cells?: Cells): Reflected {
    closure.outline = this.prototypes[index];
    closure.cells = cells;
    return closure;
  }

  /** For a function that notes its calls in `running`. */
  track(index: number, closure: Reflected, cells: Cells): Reflected {
    return (cells[0] = this.attach(index, closure, cells));
  }
}

interface StateReflection {
  /** What any chunk of the state has had. Code that is compiled later may meet that chunk, and so gets it too. */
  needs: Reflection;
  latest: WeakMap<SiteTable, Services>;
  /** The debug mode's own services. */
  withFrames?: (prototypes: Prototype[]) => object;
}

/** The key of `state.slot`. */
export function reflectionOf(): StateReflection {
  return { needs: 0, latest: new WeakMap() };
}

function prototypesOf(reflection: Reflection, { dialect, source, functions }: ChunkOutline): Prototype[] {
  const chunk: Prototype["chunk"] = { reflection, dialect, source, prototypes: [] };
  const shared = { chunk, dump: reflection & SOURCE ? dump : undefined };
  return (chunk.prototypes = functions.map((outline) => Object.assign(outline, shared)));
}

type Shared = [name: string, cell: Cell, isAssigned: boolean, isReloadable: boolean];

/** For code that tells a reload of its top-level variables, which the lowering can no longer see. */
function sharing(main: LuaFunction): (...variable: Shared) => void {
  const shared: Shared[] = [];
  return (...variable) => {
    shared.push(variable);
    main.variables ??= () =>
      shared.map(([name, cell, isAssigned, isReloadable]) => [
        name,
        isReloadable ? cell : cell.value,
        isAssigned,
      ]);
  };
}

/** The `prepare` of a chunk with this outline, which is JSON. */
export function reflective(reflection: Reflection, outline: string): (state: State, main: Reflected) => void {
  let prototypes: Prototype[] | undefined;
  return (state, main) => {
    prototypes ??= prototypesOf(reflection, JSON.parse(outline));
    const known = state.slot(reflectionOf);
    known.needs |= reflection & DEBUG_MODE;
    const services = reflection & FRAMES ? known.withFrames!(prototypes) : new Services(prototypes);
    Object.assign(services, { share: sharing(main) });
    Object.assign(main, { services, outline: prototypes[0] });
    if (reflection & UPVALUES) renewUpvalues(main, main.env, state.dialect.functionEnvironments);
    if (services instanceof Services) known.latest.set(functionInfo(main)!.table, services);
  };
}

/** The closure of a function that was entered last. A JavaScript stack does not tell which one is running. */
export function latestClosure(state: State, { table, site }: FunctionInfo): LuaFunction | undefined {
  const services = state.slot(reflectionOf).latest.get(table);
  return services?.running.find((cells) => cells?.[0]!.site === site)?.[0] ?? undefined;
}
