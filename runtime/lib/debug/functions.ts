import { libraryError } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import type { FunctionInfo, Name, Site, SiteTable } from "../../core/model/sites.js";
import type { LuaFunction } from "../../core/model/values.js";
import { findLoaded, isMain } from "../stack/describe.js";

export function unavailable(site: Site, what: string): never {
  libraryError(site, `${what} is not available in Moonlift`);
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
  const found = info && isMain(info) ? mainOf(info) : findLoaded(info, called)?.[1];
  let callee = found ?? known.get(info?.site);
  if (callee === undefined) {
    callee = (site) => unavailable(site, "calling a function taken from the stack");
    callee.site = info?.site;
    known.set(callee.site, callee);
  }
  return callee;
}
