import { fileStatus, linkTarget } from "#platform";
import { results } from "../../core/calls/results.js";
import { current } from "../../core/model/current.js";
import { newTable } from "../../core/model/new-table.js";
import type { Site } from "../../core/model/sites.js";
import { isTable, type Result, type Value } from "../../core/model/values.js";
import { integer } from "../../core/numbers/numbers.js";
import { checkString, libraryError } from "../../core/operations/arguments.js";
import { coerceToString } from "../../core/operations/concat.js";
import { rawSetString } from "../../core/tables/table.js";
import { attempt, systemResults } from "../../lib/system-results.js";
import { SystemError, type FileStatus } from "../../platform/system.js";

/** By the top four bits of a mode. */
const KINDS: Record<number, string> = {
  1: "named pipe",
  2: "char device",
  4: "directory",
  6: "block device",
  8: "file",
  10: "link",
  12: "socket",
};

function fieldsOf({ mode, ...counts }: FileStatus): Record<string, Value> {
  const fields: Record<string, Value> = { mode: KINDS[mode >> 12] ?? "other" };
  for (const [name, count] of Object.entries(counts))
    fields[name] = current.state.dialect.integers ? integer(count) : Number(count);
  fields.permissions = Array.from("rwxrwxrwx", (letter, index) =>
    mode & (0o400 >> index) ? letter : "-",
  ).join("");
  return fields;
}

/** `request` is the name of one attribute, or else perhaps a table to fill. */
function describe(site: Site, path: string, request: Value, followsLink: boolean): Result {
  const status = attempt(() => fileStatus(path, followsLink));
  if (status instanceof SystemError)
    return results(site, [
      undefined,
      `cannot obtain information from file '${path}': ${status.message}`,
      status.errno,
    ]);
  const fields = fieldsOf(status);
  const name = coerceToString(request);
  if (name !== undefined)
    return Object.hasOwn(fields, name)
      ? fields[name]
      : libraryError(site, `invalid attribute name '${name}'`);
  const target = fields.mode === "link" ? attempt(() => linkTarget(path)) : undefined;
  if (typeof target === "string") fields.target = target;
  const table = isTable(request) ? request : newTable();
  for (const key in fields) rawSetString(table, key, fields[key]);
  return table;
}

export function attributes(site: Site, file?: Value, request?: Value): Result {
  return describe(site, checkString(site, file, 1, "lfs.attributes", arguments.length), request, true);
}

export function symlinkattributes(site: Site, file?: Value, request?: Value): Result {
  const path = checkString(site, file, 1, "lfs.symlinkattributes", arguments.length);
  if (request !== "target") return describe(site, path, request, false);
  return systemResults(site, () => linkTarget(path), "could not obtain link target");
}
