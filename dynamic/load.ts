import { checkFunction } from "../runtime/core/operations/arguments.js";
import { innerSite, withoutYield } from "../runtime/core/calls/calls.js";
import { coerceToString } from "../runtime/core/operations/concat.js";
import { current } from "../runtime/core/model/current.js";
import { raise } from "../runtime/core/calls/errors.js";
import { allocate, spend } from "../runtime/core/model/meter.js";
import { protectedCall } from "../runtime/core/calls/protection.js";
import { allValues, results } from "../runtime/core/calls/results.js";
import { WANTS_ALL } from "../runtime/core/model/site-format.js";
import { directSite, position, type Site } from "../runtime/core/model/sites.js";
import type { Library } from "../runtime/core/model/state.js";
import type { Resumable } from "../runtime/core/model/suspension.js";
import type { LuaFunction, Result, Value } from "../runtime/core/model/values.js";
import { installGlobals } from "../runtime/lib/install.js";
import { optionalString } from "../runtime/lib/options.js";
import { loadBytes, loading, NO_COMPILER } from "./loading.js";

/** `environment` holds the `_ENV` that was asked for, if any: nil is one too. */
function loadResults(site: Site, main: LuaFunction | string, environment: Value[]): Result {
  if (typeof main === "string") return results(site, [undefined, main]);
  if (environment.length > 0) main.env = environment[0];
  return main;
}

function load(site: Site, source?: Value, name?: Value, mode?: Value, ...environment: Value[]): Result {
  const modes = optionalString(site, mode, 3, "load") ?? "bt";
  const chunkName = optionalString(site, name, 2, "load");
  const text = coerceToString(source);
  if (text !== undefined) return loadResults(site, loadBytes(text, chunkName ?? text, modes), environment);
  const reader = checkFunction(site, source, 1, "load", arguments.length);
  const finish = (bytes: string): Result =>
    loadResults(site, loadBytes(bytes, chunkName ?? "=(load)", modes), environment);
  return withoutYield(site, readPieces, reader, finish);
}

function* readPieces(
  inner: Site,
  site: Site,
  reader: LuaFunction,
  finish: (bytes: string) => Result,
): Resumable {
  const where = position(directSite(site));
  for (let bytes = ""; ;) {
    const [succeeded, value] = allValues(
      yield protectedCall(inner | WANTS_ALL, current.handler ?? null, reader, []),
    );
    if (!succeeded) return results(site, [undefined, value]);
    const piece = coerceToString(value ?? "");
    if (piece === undefined)
      return results(site, [undefined, `${where}reader function must return a string`]);
    if (piece === "") return finish(bytes);
    spend(1);
    allocate(piece.length);
    bytes += piece;
  }
}

function loadFile(name: string | undefined, mode: string): LuaFunction | string {
  return current.state.slot(loading).loadFile?.(name, mode) ?? `${name ?? "stdin"}: ${NO_COMPILER}`;
}

function loadfile(site: Site, file?: Value, mode?: Value, ...environment: Value[]): Result {
  const name = optionalString(site, file, 1, "loadfile");
  return loadResults(site, loadFile(name, optionalString(site, mode, 2, "loadfile") ?? "bt"), environment);
}

function dofile(site: Site, file?: Value): Result {
  const main = loadFile(optionalString(site, file, 1, "dofile"), "bt");
  return typeof main === "string"
    ? raise(main, directSite(site))
    : main(innerSite(site) | (site & WANTS_ALL));
}

/** The globals alone. They compile with whatever the state's other libraries give them. */
export const loaderLibrary: Library = {
  open: (state) => installGlobals(state, state.sandboxed ? { load } : { load, dofile, loadfile }),
};
