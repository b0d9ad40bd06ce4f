/** In place of Lua's helpers, where the lowering's own paths for tables do not apply. */
import { current } from "../../core/model/current.js";
import { runtimeError } from "../../core/calls/errors.js";
import { keyOf } from "../../core/tables/fields.js";
import * as indexing from "../../core/operations/indexing.js";
import * as storing from "../../core/operations/storing.js";
import type { Site } from "../../core/model/sites.js";
import { type Field, isTable, type Result, type Table, type Value } from "../../core/model/values.js";
import { isInt } from "../c-like/numbers.js";
import { describeOperand, withoutThis } from "./functions.js";
import { toKey } from "./keys.js";
import { machine } from "./machine.js";
import { HOST_OBJECT, LibraryValue, STRING, TABLE, typeIdOf } from "./values.js";

function isShared(subject: Value): boolean {
  return isTable(subject) || typeIdOf(subject) === HOST_OBJECT;
}

/** `subject.name`: its own field, or else the variable of its type. */
export function getField(site: Site, subject: Value, field: Field): Result {
  if (typeof subject === "string") return stringVariables()[field];
  if (subject === undefined) fail(site, `getdot failed for '${keyOf(field)}'`, subject);
  if (!isShared(subject)) {
    const own = subject instanceof LibraryValue ? subject.getField?.(keyOf(field)) : undefined;
    return own ?? typeVariable(subject, field);
  }
  const value = indexing.getField(site, subject, field);
  if (value !== undefined) return value;
  return isTable(subject) ? missingField(subject, field) : typeVariable(subject, field);
}

export function stringVariables(): Table {
  return machine().typeVariables[STRING]!;
}

function typeVariable(subject: Value, field: Field): Value {
  return machine().typeVariables[typeIdOf(subject)]?.[field];
}

/** `table.name`, where the table has no such field. */
export function missingField(table: Value, field: Field): Value {
  const variables = machine().typeVariables[TABLE];
  return variables === undefined || table === current.state.globals ? undefined : variables[field];
}

export function setField(site: Site, subject: Value, field: Field, value: Value): Result {
  if (isShared(subject)) return storing.setField(site, subject, field, value);
  if (subject instanceof LibraryValue && subject.setField) return void subject.setField(keyOf(field), value);
  fail(site, `setdot failed for '${keyOf(field)}'`, subject);
}

export function initField(site: Site, subject: Value, field: Field, value: Value): Result {
  return (isTable(subject) ? storing.initField : setField)(site, subject, field, value);
}

export function getIndex(site: Site, subject: Value, key: Value): Result {
  if (typeof subject === "string") return characterAt(subject, key);
  if (isShared(subject)) return indexing.getIndex(site, subject, toKey(key));
  if (subject instanceof LibraryValue) return subject.getIndex(key);
  return applyRegistered(site, "getind", [subject, key]);
}

export function setIndex(site: Site, subject: Value, key: Value, value: Value): Result {
  if (isShared(subject))
    return key === undefined ? undefined : storing.setIndex(site, subject, toKey(key), value);
  if (subject instanceof LibraryValue) return void subject.setIndex(key, value);
  return applyRegistered(site, "setind", [subject, key, value]);
}

/** A character is a signed byte. */
export function characterAt(text: string, index: Value): Value {
  return isInt(index) && index >= 0 && index < text.length ? (text.charCodeAt(index) << 24) >> 24 : undefined;
}

function applyRegistered(site: Site, name: string, operands: Value[]): Result {
  const registered = machine().typeOperators[typeIdOf(operands[0])]?.get(name);
  if (!registered) fail(site, `${name} failed`, operands[0]);
  return withoutThis(site, registered)(site, ...operands);
}

function fail(site: Site, problem: string, subject: Value): never {
  runtimeError(site, `${problem}: ${describeOperand(site, subject)}`);
}
