import { readFolder } from "#platform";
import { noResults, results } from "../../core/calls/results.js";
import { current } from "../../core/model/current.js";
import { allocate } from "../../core/model/meter.js";
import type { Site } from "../../core/model/sites.js";
import { Userdata, type Result, type Table, type Value } from "../../core/model/values.js";
import {
  argumentError,
  argumentTypeError,
  checkString,
  libraryError,
} from "../../core/operations/arguments.js";
import { recordOf } from "../../core/tables/table.js";
import { attempt } from "../../lib/system-results.js";
import { SystemError } from "../../platform/system.js";

const TYPE_NAME = "directory metatable";

/** A folder is read at once, so that a loop which is left early holds no descriptor. */
class Listing {
  /** The names still to come, the next one last. Nothing once it is closed. */
  constructor(public names: string[] | undefined) {}
}

function checkListing(site: Site, value: Value, given: number): Listing {
  return value instanceof Userdata && value.payload instanceof Listing
    ? value.payload
    : argumentTypeError(site, value, 1, "?", given, TYPE_NAME);
}

function next(site: Site, self?: Value): Result {
  const listing = checkListing(site, self, arguments.length);
  const name = (listing.names ?? argumentError(site, 1, "?", "closed directory")).pop();
  return name ?? close(site, self);
}

function close(site: Site, self?: Value): Result {
  checkListing(site, self, arguments.length).names = undefined;
  return noResults(site);
}

/** The key of `state.slot`. */
function listingMetatable(): Table {
  return recordOf({ __name: TYPE_NAME, __index: recordOf({ next, close }), __close: close });
}

export function dir(site: Site, folder?: Value): Result {
  const path = checkString(site, folder, 1, "lfs.dir", arguments.length);
  const names = attempt(() => readFolder(path));
  if (names instanceof SystemError) libraryError(site, `cannot open ${path}: ${names.message}`);
  allocate(64 * names.length);
  const { state } = current;
  const listing = new Userdata(new Listing([".", "..", ...names].reverse()), state.slot(listingMetatable));
  return results(site, state.dialect.closesVariables ? [next, listing, undefined, listing] : [next, listing]);
}
