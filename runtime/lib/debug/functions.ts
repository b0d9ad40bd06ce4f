import { current } from "../../core/model/current.js";
import {
  functionInfo,
  type FunctionInfo,
  type Name,
  type Site,
  type SiteTable,
} from "../../core/model/sites.js";
import type { LuaFunction } from "../../core/model/values.js";
import type { Reflected } from "../../debug/reflection/closures.js";
import { latestClosure } from "../../debug/reflection/reflective.js";
import { findLoaded, isMain } from "../stack/describe.js";
import { needsDebugMode } from "./frame-library.js";

/** A library function that no module holds, such as an iterator, has state. It shows as one upvalue without a name. */
export function upvalueCount(callee: Reflected): number {
  const count = callee.outline?.upvalues.length ?? functionInfo(callee)?.upvalues;
  return count ?? Number(callee.host === undefined && findLoaded(undefined, undefined, callee) === undefined);
}

/** The key of `state.slot`: the latest main function of each chunk that was loaded from a string. */
export function loadedStrings(): WeakMap<SiteTable, WeakRef<LuaFunction>> {
  return new WeakMap();
}

/** A closure does not know its main function, so this is the one that its chunk was last loaded as. */
export function mainOf({ table }: FunctionInfo): LuaFunction | undefined {
  const { state } = current;
  const main = state.mains.get(table.name);
  return main?.site === table.base ? main : state.slot(loadedStrings).get(table)?.deref();
}

function standIns(): Map<Site | undefined, LuaFunction> {
  return new Map();
}

/**
 * A JavaScript stack holds no functions. One that cannot be found by other means gets a stand-in, which the
 * debug library describes as it would the real one, and which cannot be called.
 */
export function functionRunning(info: FunctionInfo | undefined, called: Name | undefined): LuaFunction {
  const known = current.state.slot(standIns);
  const found =
    info && isMain(info)
      ? mainOf(info)
      : ((info && latestClosure(current.state, info)) ?? findLoaded(info, called)?.[1]);
  let callee = found ?? known.get(info?.site);
  if (callee === undefined) {
    callee = (site) => needsDebugMode(site, "calling a function taken from the stack");
    callee.site = info?.site;
    known.set(callee.site, callee);
  }
  return callee;
}
