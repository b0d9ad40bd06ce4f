import { allocate } from "../../core/model/meter.js";
import { ENTRY_BYTES } from "../../core/tables/table.js";
import { Userdata, type Value } from "../../core/model/values.js";
import { isInt } from "../c-like/numbers.js";
import { machine } from "./machine.js";
import { boxSingle, FLOAT, INT, numberOf, singleOf, typeIdOf } from "./values.js";

/** Stands for a float that a shared table would take for an int or refuse: here 1.0 and 1 are two keys. */
class FloatKey extends Userdata<number> {}

/** The key that stands for `value` in a table, or among signals. */
export function toKey(value: Value): Value {
  return typeof value === "string" || isInt(value) ? value : unusualKey(value);
}

function unusualKey(value: Value): Value {
  const type = typeIdOf(value);
  if (type !== FLOAT) return type === INT ? numberOf(value) : value;
  const number = singleOf(value);
  if (!Number.isInteger(number) && number === number) return number;
  const { floatKeys } = machine();
  const name = Object.is(number, -0) ? "-0" : number;
  if (!floatKeys.has(name)) {
    allocate(ENTRY_BYTES);
    floatKeys.set(name, new FloatKey(number, undefined));
  }
  return floatKeys.get(name);
}

export function fromKey(key: Value): Value {
  return key instanceof FloatKey ? boxSingle(key.payload) : key;
}
