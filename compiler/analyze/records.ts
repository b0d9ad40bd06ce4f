import type { Expression, TableConstructor } from "../tree.js";
import type { Scopes } from "./bindings.js";
import { libraryName } from "./library-names.js";

/**
 * The empty constructors whose tables go on to get fields, as in `local self = setmetatable({}, Class)`.
 * Those that are seen to get the same fields have the same key.
 */
export function findRecords(scopes: Scopes): Map<TableConstructor, string> {
  const records = new Map<TableConstructor, string>();
  for (const { definitions, storedFields, isChunkLevel } of scopes.bindings.values()) {
    const [value] = definitions;
    if (isChunkLevel || typeof value === "string" || value.kind === "NumericFor") continue;
    const instance = instanceOf(scopes, value);
    const table = instance ?? value;
    if (table.kind === "Table" && table.fields.length === 0 && (instance || storedFields))
      records.set(table, [...(storedFields ?? [])].join(" "));
  }
  return records;
}

function instanceOf(scopes: Scopes, node: Expression): Expression | undefined {
  const isInstance = node.kind === "Call" && libraryName(scopes, node.callee) === "setmetatable";
  return isInstance ? node.arguments[0] : undefined;
}
