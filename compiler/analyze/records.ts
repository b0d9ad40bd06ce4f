import type { Expression, TableConstructor } from "../tree.js";
import type { Binding, Scopes } from "./bindings.js";
import { libraryName } from "./library-names.js";

/** Constructors with equal ones share a JavaScript class. */
export interface RecordClass {
  /** The keys in the constructor. */
  given: string[];
  /** The keys that an empty one gets later. */
  stored: string[];
  raw: string[];
}

/** Guesses at the fields that tables get after their constructor. A wrong guess only costs memory. */
export interface Records {
  /** Constructors with float fields, and empty ones as in `local self = setmetatable({}, Class)`. */
  readonly classes: Map<TableConstructor, RecordClass>;
  /** The keys that some of those keep raw. */
  readonly rawKeys: Set<string>;
  /** Fields that no constructor names, such as the `left` and `right` that a `{ key = key }` may get in any order. */
  readonly lateFields: Map<TableConstructor, Set<string>>;
}

const MOST_GIVEN = 40;
const MOST_LATE_FIELDS = 6;
/** Keeps the matching linear. */
const MOST_USERS = 16;

/** Whether a class can hold the key: as a field, and never as a metamethod. */
export function isRecordKey(key: string): boolean {
  return /^[A-Za-z]\w{0,63}$/.test(key);
}

export function findRecords(scopes: Scopes, floatKeys: Set<string>): Records {
  const classes = findEmpty(scopes, floatKeys);
  for (const table of floatKeys.size > 0 ? scopes.records : []) {
    const given = keysOf(table);
    const raw = given.filter((key) => floatKeys.has(key));
    const isPlain = new Set(given).size === table.fields.length && given.every(isRecordKey);
    if (raw.length > 0 && isPlain && given.length <= MOST_GIVEN && !table.packed)
      classes.set(table, { given, stored: [], raw });
  }
  const rawKeys = new Set([...classes.values()].flatMap(({ raw }) => raw));
  return { classes, rawKeys, lateFields: findLateFields(scopes) };
}

function findEmpty(scopes: Scopes, floatKeys: Set<string>): Records["classes"] {
  const records = new Map<TableConstructor, RecordClass>();
  for (const { definitions, storedFields, isChunkLevel } of scopes.bindings.values()) {
    const [value] = definitions;
    if (isChunkLevel || typeof value === "string" || value.kind === "NumericFor") continue;
    const instance = instanceOf(scopes, value);
    const table = instance ?? value;
    if (table.kind !== "Table" || table.fields.length > 0 || !(instance || storedFields)) continue;
    const stored = [...(storedFields ?? [])];
    records.set(table, { given: [], stored, raw: stored.filter((key) => floatKeys.has(key)) });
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
