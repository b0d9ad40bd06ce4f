import { results } from "../../../core/calls/results.js";
import { recordOf } from "../../../core/tables/table.js";
import type { LuaFunction, Table, Value } from "../../../core/model/values.js";
import { printable } from "../text.js";
import type { LibraryValue } from "../values.js";

function read(subject: LibraryValue, key: Value): Value {
  return typeof key === "string" ? subject.getField?.(key) : subject.getIndex(key);
}

function write(subject: LibraryValue, key: Value, value: Value): undefined {
  if (typeof key === "string") subject.setField?.(key, value);
  else subject.setIndex(key, value);
}

function stepperOf(subject: LibraryValue): LuaFunction {
  const keys = subject.keys();
  return (site) => {
    const key = keys.next().value as Value;
    return results(site, [key, key === undefined ? key : read(subject, key)]);
  };
}

let metatable: Table | undefined;

/** Through it, Lua and JavaScript read, write and list the parts of an array or a Vector3. Scripts cannot get at it. */
export function libraryMetatable(): Table {
  return (metatable ??= recordOf({
    __metatable: false,
    __index: (_, subject, key) => read(subject as LibraryValue, key),
    __newindex: (_, subject, key, value) => write(subject as LibraryValue, key, value),
    __pairs: (site, subject) => results(site, [stepperOf(subject as LibraryValue), subject, undefined]),
    __tostring: (_, subject) => printable(subject),
  }));
}
