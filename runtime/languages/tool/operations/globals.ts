/** A `#const` is a global to other files. The compiler refuses a change within its own, and these between files. */
import { runtimeError } from "../../../core/calls/errors.js";
import { current } from "../../../core/model/current.js";
import { placeOf, shortSource, type Site } from "../../../core/model/sites.js";
import type { Table, Value } from "../../../core/model/values.js";
import { rawSetString } from "../../../core/tables/table.js";

/** The key of a `state.slot`. */
function claims(): Map<string, { file: string; isConstant: boolean }> {
  return new Map();
}

/** Notes that the file at `site` defines a constant, or assigns to a global, of this name. */
export function claimGlobal(site: Site, name: string, isConstant: boolean): undefined {
  const file = shortSource(placeOf(site)?.table.name ?? "");
  const earlier = current.state.slot(claims).get(name);
  if (earlier && earlier.file !== file && earlier.isConstant !== isConstant) {
    const use = isConstant ? `${earlier.file} assigns to it` : `it is a constant of ${earlier.file}`;
    runtimeError(site, `'${name}' cannot ${isConstant ? "be a constant" : "change"}: ${use}`);
  }
  current.state.slot(claims).set(name, { file, isConstant });
}

export function isConstant(_site: Site, name: string): boolean {
  return current.state.slot(claims).get(name)?.isConstant === true;
}

/** For an assignment inside an expression. Gives `value`. */
export function setGlobal(_site: Site, globals: Table, name: string, value: Value): Value {
  rawSetString(globals, name, value);
  return value;
}
