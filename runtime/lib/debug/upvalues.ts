import { argumentError, checkAny, checkFunction, checkIndex } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import { noResults, results } from "../../core/calls/results.js";
import { functionInfo, type Site } from "../../core/model/sites.js";
import { Userdata, type Result, type Value } from "../../core/model/values.js";
import { cellAt, type Cell, type Reflected } from "../../debug/reflection/closures.js";
import { STRIPPED } from "../../debug/reflection/format.js";
import { isMain } from "../stack/describe.js";
import { needsDebugMode } from "./frame-library.js";
import { mainOf, upvalueCount } from "./functions.js";

/**
 * A program that names these functions is compiled with a cell for each upvalue. A function from elsewhere keeps
 * its variables in JavaScript's, which has no reflection. Of those, only its chunk's `_ENV` is in reach.
 */

interface Upvalue {
  callee: Reflected;
  index: number;
  name: string;
  /** Absent if it is out of reach. */
  cell?: Cell;
}

/** Nothing if the function has no such upvalue. `first` is the position of the function among the arguments. */
function upvalueAt(site: Site, values: Value[], first: number, name: string): Upvalue | undefined {
  const index = checkIndex(site, values[first], first + 1, name, values.length + 1);
  const callee: Reflected = checkFunction(site, values[first - 1], first, name, values.length + 1);
  if (index < 1 || index > upvalueCount(callee)) return undefined;
  const { cells, outline } = callee;
  if (cells) {
    const shown = outline!.chunk.reflection & STRIPPED ? "(no name)" : outline!.upvalues[index - 1];
    return { callee, index, name: shown, cell: cellAt(cells, index) };
  }
  const info = functionInfo(callee);
  if (info === undefined)
    return current.state.dialect.functionEnvironments ? undefined : { callee, index, name: "" };
  if (current.state.dialect.functionEnvironments) return undefined;
  const isEnvironment = outline ? outline.upvalues[index - 1] === "_ENV" : index === info.environment;
  if (!isEnvironment) return { callee, index, name: "(no name)" };
  const main = isMain(info) ? callee : mainOf(info);
  return {
    callee,
    index,
    name: "_ENV",
    cell: main ? environmentCell(main) : { value: current.state.globals },
  };
}

const environmentCells = /* @__PURE__ */ new WeakMap<Reflected, Cell>();

function environmentCell(main: Reflected): Cell {
  if (!environmentCells.has(main)) {
    environmentCells.set(main, {
      get value() {
        return main.env;
      },
      set value(environment) {
        main.env = environment;
      },
    });
  }
  return environmentCells.get(main)!;
}

function outOfReach(site: Site, name: string): never {
  needsDebugMode(site, `${name} on a function that was compiled apart from the code that names it`);
}

export function getupvalue(site: Site, ...values: Value[]): Result {
  const upvalue = upvalueAt(site, values, 1, "debug.getupvalue");
  return upvalue ? results(site, [upvalue.name, upvalue.cell?.value]) : noResults(site);
}

export function setupvalue(site: Site, ...values: Value[]): Result {
  checkAny(site, 3, "debug.setupvalue", arguments.length);
  const upvalue = upvalueAt(site, values, 1, "debug.setupvalue");
  if (upvalue === undefined) return noResults(site);
  (upvalue.cell ?? outOfReach(site, "debug.setupvalue")).value = values[2];
  return upvalue.name;
}

/** The payload of what Lua calls a light userdata. */
export const LIGHT = "light";

const identities = /* @__PURE__ */ new WeakMap<object, Userdata>();

export function upvalueid(site: Site, ...values: Value[]): Result {
  const upvalue = upvalueAt(site, values, 1, "debug.upvalueid");
  if (upvalue === undefined) return undefined;
  const key = upvalue.cell ?? (upvalue.name === "" ? upvalue.callee : outOfReach(site, "debug.upvalueid"));
  if (!identities.has(key)) identities.set(key, new Userdata(LIGHT, undefined));
  return identities.get(key);
}

export function upvaluejoin(site: Site, ...values: Value[]): Result {
  const name = "debug.upvaluejoin";
  const [target, source] = [1, 3].map(
    (first) =>
      upvalueAt(site, values, first, name) ?? argumentError(site, first + 1, name, "invalid upvalue index"),
  );
  if (target.name === "") argumentError(site, 1, name, "Lua function expected");
  if (source.name === "") argumentError(site, 3, name, "Lua function expected");
  const cell = source.cell ?? outOfReach(site, name);
  const { callee, index } = target;
  if (callee.cells) callee.cells[index] = cell;
  // A main function takes a copy, which is all that the usual stand-ins for `setfenv` need.
  else if (isMain(functionInfo(callee)!)) callee.env = cell.value;
  else if (!target.cell || target.cell.value !== cell.value) outOfReach(site, name);
  return noResults(site);
}
