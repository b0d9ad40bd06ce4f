/** How the debugger shows TinScript's values, and evaluates an expression in a frame. */
import { NATIVE } from "../../../runtime/core/model/sites.js";
import type { State } from "../../../runtime/core/model/state.js";
import { decodeText } from "../../../runtime/core/model/text.js";
import type { Value } from "../../../runtime/core/model/values.js";
import type { Inspection } from "../../../runtime/debug/inspection/inspect.js";
import { machineOf } from "../../../runtime/languages/tinscript/model/machine.js";
import {
  type Dynamic,
  Hashtable,
  List,
  TinObject,
  toDynamic,
  typeOf,
} from "../../../runtime/languages/tinscript/model/values.js";
import { stored, toText } from "../../../runtime/languages/tinscript/operations/conversions.js";
import { describeObject } from "../../../runtime/languages/tinscript/operations/errors.js";
import { readGlobal } from "../../../runtime/languages/tinscript/operations/globals.js";
import { membersOf } from "../../../runtime/languages/tinscript/operations/members.js";

type Members = [name: string, value: Value][];

function partsOf(value: Dynamic): [string, Dynamic][] | undefined {
  if (value instanceof TinObject) return value.isAlive ? membersOf(value) : undefined;
  if (value instanceof List)
    return value.items.map((item, index) => [`[${index}]`, toDynamic(value.type, item)]);
  if (!(value instanceof Hashtable)) return undefined;
  return [...value].map(([key, entry]) => [`["${decodeText(key).replaceAll("\0", '", "')}"]`, entry]);
}

export function inspect(given: Value): Partial<Inspection> {
  if (given === undefined) return { type: "void", text: "" };
  const value = given as Dynamic;
  const type = typeOf(value);
  const parts = partsOf(value) as Members | undefined;
  const members = parts && ((): Members => parts);
  if (value instanceof TinObject) return { type, text: decodeText(describeObject(value)), members };
  return { type, members, text: members || type === "string" ? undefined : toText(NATIVE, value) };
}

export function globalsOf(state: State): Members {
  return [...machineOf(state).globals].map(([name, global]) => [name, readGlobal(NATIVE, global) as Value]);
}

export function storing(old: Value, value: Value): Value {
  return stored(NATIVE, old as Dynamic, value as Dynamic) as Value;
}

/** TinScript has no function values, so a comment tells the front end to make one. */
export function watching(expression: string, names: string[]): string {
  return `/*watching ${names.join(" ")}*/${expression}`;
}

/** The names that `watching` was given. */
export function watchedNames(source: string): string[] | undefined {
  return /^\/\*watching ([\w ]*)\*\//.exec(source)?.[1].split(" ").filter(Boolean);
}
