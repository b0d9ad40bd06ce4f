import { current } from "../model/current.js";
import { typeName, Userdata, type Field, type LuaFunction, type Table, type Value } from "../model/values.js";

export function metatableOf(value: Value): Table | undefined {
  if (typeof value === "object" && ((value as Table).hash !== undefined || value instanceof Userdata)) {
    return (value as Table).meta;
  }
  if (typeof value === "string") return current.state.stringMeta;
  return current.state.typeMetas[typeName(value)] ?? (value as LuaFunction | undefined)?.meta;
}

/** Keys that start with two underscores are always fields, so `meta.$__index` needs no look in the hash. */
export function metamethod(value: Value, event: Field): Value {
  return metatableOf(value)?.[event];
}

/** The type as messages name it: a table or userdata goes by its `__name`. */
export function displayType(value: Value): string {
  const type = typeName(value);
  const name = type === "table" || type === "userdata" ? (value as Table).meta?.$__name : undefined;
  return typeof name === "string" && current.state.dialect.typeNames ? name : type;
}

/** `metatableOf`, for a script that may edit it or compare it. */
export function exposedMetatable(value: Value): Table | undefined {
  return metatableOf(value);
}

/** The one way to set a table's `meta`. It heeds neither `__mode` nor `__gc`, as `attachMetatable` does. */
export function linkMetatable(table: Table, meta: Table | undefined): void {
  table.meta = meta;
}
