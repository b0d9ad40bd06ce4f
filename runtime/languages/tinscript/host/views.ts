/** How JavaScript calls functions, and reaches into objects, arrays, hashtables and the globals. */
// oxlint-disable no-explicit-any
import { NATIVE } from "../../../core/model/sites.js";
import type { State } from "../../../core/model/state.js";
import { decodeText, encodeText } from "../../../core/model/text.js";
import { arrayView, objectView } from "../../border/views.js";
import { machineOf } from "../model/machine.js";
import {
  type Dynamic,
  Hashtable,
  List,
  type Routine,
  TinObject,
  toDynamic,
  typeOf,
} from "../model/values.js";
import { findFunction, findMethod, methodOf, routineIn, whyTooMany } from "../operations/calls.js";
import { fail, suggestion } from "../operations/errors.js";
import { readGlobal, writeGlobal } from "../operations/globals.js";
import { membersOf, missingMember, readItem, setMember, writeItem } from "../operations/members.js";
import { border, dynamicOf, fromHost, inState, toHost } from "./crossing.js";

function call(state: State, routine: Routine, self: TinObject[], values: unknown[]): unknown {
  const { parameters } = routine.signature;
  if (values.length > parameters.length) fail(NATIVE, whyTooMany(routine, values.length));
  const given = parameters.map(({ type }, index) => fromHost(state, NATIVE, values[index], type));
  return toHost(state, routine.dynamic(NATIVE, ...self, ...given));
}

/** It finds the function at each call, so it follows a new definition. */
export function functionNamed(state: State, name: string): (...values: unknown[]) => unknown {
  const { functions } = state.slot(border);
  if (!functions.has(name)) {
    functions.set(name, (...values) =>
      inState(state, () => call(state, findFunction(NATIVE, name), [], values)),
    );
  }
  return functions.get(name)!;
}

/** What a view reads and writes. */
interface Source {
  names(): string[];
  read(name: string): Dynamic | undefined;
  write(name: string, value: Dynamic): void;
  missing(name: string, value: unknown): void;
  function?(name: string): unknown;
}

function recordView(state: State, source: Source): Record<string, any> {
  const get = (key: string): unknown => {
    const value = source.read(encodeText(key));
    return value === undefined ? source.function?.(key) : toHost(state, value);
  };
  const set = (name: string, value: unknown): true => {
    const old = source.read(name);
    if (old === undefined) source.missing(name, value);
    else source.write(name, toDynamic(typeOf(old), fromHost(state, NATIVE, value, typeOf(old))));
    return true;
  };
  return objectView({
    keys: () => inState(state, source.names).map(decodeText),
    has: (key) => inState(state, () => source.read(encodeText(key))) !== undefined,
    get: (key) => inState(state, () => get(key)),
    set: (key, value) => inState(state, () => set(encodeText(key), value)),
  });
}

function objectSource(state: State, object: TinObject): Source {
  return {
    names: () => membersOf(object).map(([name]) => name),
    read: (name) => object[`$${name}`],
    write: (name, value) => setMember(NATIVE, object, name, value),
    missing: (name) => missingMember(NATIVE, object, name),
    function: (name) =>
      methodOf(object, name) &&
      ((...values: unknown[]) =>
        inState(state, () => call(state, findMethod(NATIVE, object, name), [object], values))),
  };
}

function tableSource(state: State, table: Hashtable): Source {
  return {
    names: () => [...table.keys()],
    read: (key) => table.get(key),
    write: (key, value) => writeItem(NATIVE, table, key, value),
    missing: (key, value) => void table.set(key, dynamicOf(state, NATIVE, value, "an entry")),
  };
}

function listView(state: State, list: List): unknown[] {
  return arrayView({
    size: () => list.items.length,
    get: (index) => inState(state, () => toHost(state, readItem(NATIVE, list, index))),
    set: (index, value) =>
      inState(state, () =>
        writeItem(NATIVE, list, index, toDynamic(list.type, fromHost(state, NATIVE, value, list.type))),
      ),
  });
}

function createView(state: State, value: TinObject | List | Hashtable): object {
  if (value instanceof List) return listView(state, value);
  return recordView(
    state,
    value instanceof Hashtable ? tableSource(state, value) : objectSource(state, value),
  );
}

export function viewOf(state: State, value: TinObject | List | Hashtable): any {
  const { views, origins } = state.slot(border);
  if (!views.has(value)) {
    const view = createView(state, value);
    views.set(value, view);
    origins.set(view, value);
  }
  return views.get(value);
}

/** The global variables, and where there is none of a name, the functions. The key of `state.slot`. */
export function globalsView(state: State): Record<string, any> {
  const { globals, functions } = machineOf(state);
  return recordView(state, {
    names: () => [...globals.keys()],
    read: (name) => (globals.has(name) ? readGlobal(NATIVE, globals.get(name)!) : undefined),
    write: (name, value) => writeGlobal(NATIVE, globals.get(name)!, value),
    missing: (name) => fail(NATIVE, `unknown variable '${name}'${suggestion(name, globals.keys())}`),
    function: (name) => routineIn(functions, name) && functionNamed(state, name),
  });
}
