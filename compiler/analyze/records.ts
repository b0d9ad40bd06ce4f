import type { Expression, TableConstructor } from "../tree.js";
import type { Binding, Scopes } from "./bindings.js";
import { libraryName } from "./library-names.js";

/** Guesses at the fields that tables get after their constructor. A wrong guess only costs memory. */
export interface Records {
  /** Empty constructors, as in `local self = setmetatable({}, Class)`. Those that get the same fields have one key. */
  readonly empty: Map<TableConstructor, string>;
  /** Fields that no constructor names, such as the `left` and `right` that a `{ key = key }` may get in any order. */
  readonly lateFields: Map<TableConstructor, Set<string>>;
}

const MOST_LATE_FIELDS = 6;
/** Keeps the matching linear. */
const MOST_USERS = 16;

export function findRecords(scopes: Scopes): Records {
  return { empty: findEmpty(scopes), lateFields: findLateFields(scopes) };
}

function findEmpty(scopes: Scopes): Records["empty"] {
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

/** A variable is taken to hold a constructor's tables if that names all the other fields used through it. */
function findLateFields({ bindings, repeatedTables }: Scopes): Records["lateFields"] {
  const keysByTable = new Map(repeatedTables.map((table) => [table, keysOf(table)]));
  const constructed = new Set([...keysByTable.values()].flat());
  const known = (binding: Binding): string[] =>
    [...binding.usedFields!].filter((key) => constructed.has(key));
  const late = (binding: Binding): string[] =>
    [...(binding.storedFields ?? [])].filter((key) => !constructed.has(key));
  const usersByKey = new Map<string, Binding[]>();
  for (const binding of bindings.values()) {
    if (late(binding).length === 0) continue;
    const [key] = known(binding);
    const users = usersByKey.get(key) ?? [];
    if (users.length < MOST_USERS) usersByKey.set(key, [...users, binding]);
  }
  const lateFields = new Map<TableConstructor, Set<string>>();
  for (const [table, keys] of keysByTable) {
    const own = new Set(keys);
    const users = keys.flatMap((key) => usersByKey.get(key) ?? []);
    const fields = new Set(users.filter((user) => known(user).every((key) => own.has(key))).flatMap(late));
    // With one field there are two shapes at most, which V8 handles well.
    if (fields.size > 1 && fields.size <= MOST_LATE_FIELDS) lateFields.set(table, fields);
  }
  return lateFields;
}

function keysOf({ fields }: TableConstructor): string[] {
  return fields.flatMap(({ key }) => (key?.kind === "String" ? key.value : []));
}
