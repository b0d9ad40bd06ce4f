/** `subject[key]`. */
import { runtimeError } from "../../../core/calls/errors.js";
import { MAY_SUSPEND } from "../../../core/model/site-format.js";
import type { Site } from "../../../core/model/sites.js";
import type { Value } from "../../../core/model/values.js";
import { getIndex } from "../../../core/operations/indexing.js";
import { setIndex } from "../../../core/operations/storing.js";
import { isInt } from "../../c-like/numbers.js";
import { ByteArray, checkedIndex, ToolMap, Vector } from "../model/containers.js";
import { described, haltFor, refuse } from "../model/halt.js";
import { byte, isForeign, isInteger, numberOf } from "../model/values.js";

export function getItem(site: Site, subject: Value, key: Value): Value {
  if (subject instanceof Vector && isInt(key) && key >= 0 && key < subject.payload.length)
    return subject.payload[key];
  try {
    return readItem(site, subject, key);
  } catch (caught) {
    haltFor(site, caught);
  }
}

function readItem(site: Site, subject: Value, key: Value): Value {
  if (subject instanceof ToolMap) return subject.get(key);
  if (subject instanceof Vector) return subject.payload[subject.position(key)];
  if (subject instanceof ByteArray) return byte(subject.payload[subject.position(key)]);
  if (typeof subject === "string") return subject.charCodeAt(checkedIndex(key, "String", subject.length));
  return isForeign(subject)
    ? (getIndex(site & ~MAY_SUSPEND, subject, key) as Value)
    : cannotIndex(site, subject);
}

/** Gives `value`. */
export function setItem(site: Site, subject: Value, key: Value, value: Value): Value {
  if (subject instanceof Vector && isInt(key) && key >= 0 && key < subject.payload.length)
    return (subject.payload[key] = value);
  try {
    writeItem(site, subject, key, value);
  } catch (caught) {
    haltFor(site, caught);
  }
  return value;
}

function writeItem(site: Site, subject: Value, key: Value, value: Value): void {
  if (subject instanceof ToolMap) subject.set(key, value);
  else if (subject instanceof Vector) subject.payload[subject.position(key)] = value;
  else if (subject instanceof ByteArray) {
    if (!isInteger(value)) refuse(`a ByteArray cannot hold ${described(value)}`);
    subject.payload[subject.position(key)] = numberOf(value) & 0xff;
  } else if (typeof subject === "string") refuse("a String cannot be changed in place; use FillString");
  else if (isForeign(subject)) setIndex(site & ~MAY_SUSPEND, subject, key, value);
  else cannotIndex(site, subject);
}

function cannotIndex(site: Site, subject: Value): never {
  runtimeError(site, `'[]' needs a Vector or a Map, not ${described(subject)}`);
}
