/** `++` and `--` on a field or an element, whose object and key are evaluated once. */
import { registerField } from "../../core/tables/fields.js";
import type { Site } from "../../core/model/sites.js";
import type { Value } from "../../core/model/values.js";
import { getField, getIndex, setField, setIndex } from "./indexing.js";
import { decrement, increment } from "./operators.js";

export function stepField(site: Site, subject: Value, name: string, isUp: boolean): Value {
  const field = registerField(name);
  const value = (isUp ? increment : decrement)(site, getField(site, subject, field) as Value);
  setField(site, subject, field, value);
  return value;
}

export function stepIndex(site: Site, subject: Value, key: Value, isUp: boolean): Value {
  const value = (isUp ? increment : decrement)(site, getIndex(site, subject, key) as Value);
  setIndex(site, subject, key, value);
  return value;
}
