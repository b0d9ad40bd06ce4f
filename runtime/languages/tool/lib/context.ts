/** What the host and a script share. Both are globals, under names that no script can write. */
import { current } from "../../../core/model/current.js";
import { MAY_SUSPEND } from "../../../core/model/site-format.js";
import { NATIVE, type Site } from "../../../core/model/sites.js";
import type { State } from "../../../core/model/state.js";
import type { Value } from "../../../core/model/values.js";
import { rawGet } from "../../../core/tables/table.js";
import { addMissing } from "../../../lib/install.js";
import { ByteArray, ToolMap } from "../model/containers.js";
import { described, refuse } from "../model/halt.js";
import { getItem, setItem } from "../operations/indexing.js";
import { textOf } from "../model/text.js";
import { DateTime, isForeign, NO_NUMBER, numberOf, rankOf } from "../model/values.js";
import { argument, builtIn, Family, freeForm } from "./built-in.js";
import { text } from "./parameters.js";

const CONTEXT = "$context";
export const PROPERTIES = "$properties";

/** Each is a Map, unless the host has put an object of its own there. */
export function openContext({ globals }: State): void {
  addMissing(globals, { [CONTEXT]: new ToolMap(), [PROPERTIES]: new ToolMap() });
}

export function globalNamed(name: string): Value {
  return rawGet(current.state.globals, name);
}

/** The key of a `state.slot`. JavaScript has one type of number, so those stored in the host's object are noted. */
function storedNumbers(): Map<string, Value> {
  return new Map();
}

export function readContext(key: string): Value {
  const value = getItem(NATIVE, globalNamed(CONTEXT), key);
  const stored = current.state.slot(storedNumbers).get(key);
  if (stored !== undefined && typeof value === "number" && value === numberOf(stored)) return stored;
  return copied(value);
}

function copied(value: Value): Value {
  if (!(value instanceof ByteArray)) return value;
  const copy = new ByteArray();
  copy.reserve(value.size);
  return Object.assign(copy, { payload: value.items.slice() });
}

function writeContext(values: Value[], site: Site): undefined {
  const [key, value] = [argument(text, values[0], 0), values[1]];
  const isNumber = rankOf(value) !== NO_NUMBER;
  if (!isNumber && typeof value !== "string" && !(value instanceof DateTime || value instanceof ByteArray))
    refuse(`the context holds only strings, numbers, dates and byte arrays, not ${described(value)}`);
  const context = globalNamed(CONTEXT);
  setItem(site & ~MAY_SUSPEND, context, key, copied(value));
  if (isForeign(context)) current.state.slot(storedNumbers).set(key, isNumber ? value : undefined);
}

export const contextFunctions = new Family({
  GetAppEnvField: builtIn([text], readContext),
  SetAppEnvField: freeForm(2, 2, writeContext),
  GetProperty: builtIn([text], (name) => textOf(getItem(NATIVE, globalNamed(PROPERTIES), name) ?? "")),
});
