/** Declaring and defining functions and methods. */
import { placeOf, type Site } from "../../../core/model/sites.js";
import { type Machine, machineOf } from "../model/machine.js";
import { hashOf } from "../model/text.js";
import {
  formatSignature,
  haveSameTypes,
  parseSignature,
  qualifiedName,
  type Signature,
} from "../model/types.js";
import { box, type Code, type Routine } from "../model/values.js";
import { conversionTo } from "./conversions.js";
import { fail } from "./errors.js";
import { forgetCalls, namespaceNamed } from "./namespaces.js";

/** A new routine without a body, in place of any of that name. */
export function addRoutine(machine: Machine, signature: Signature): Routine {
  const code: Code = (site) => fail(site, `'${qualifiedName(signature)}' has no body`);
  const routine: Routine = { signature, origin: undefined, code, dynamic: code };
  namespaceNamed(machine, signature.namespace).routines.set(signature.name, routine);
  machine.routineNames.set(hashOf(signature.name), signature.name);
  return routine;
}

/** `code` gives a value of the declared type, or with `isDynamic` any dynamic value. */
export function setBody(
  machine: Machine,
  routine: Routine,
  origin: Routine["origin"],
  code: Code,
  isDynamic = false,
): void {
  const { result } = routine.signature;
  routine.origin = origin;
  routine.code = routine.dynamic = code;
  if (isDynamic) {
    const converted = conversionTo(result === "void" ? "int" : result);
    routine.code = (site, ...values) => converted(site, code(site, ...values) ?? 0);
  } else if (result === "float") {
    routine.dynamic = (site, ...values) => box(code(site, ...values));
  }
  forgetCalls(machine);
}

/** Comes before any body of the file is defined, so that a wrong signature rejects them all. */
export function declareRoutine(site: Site, text: string): Routine {
  const machine = machineOf();
  const signature = parseSignature(text)!;
  const old = namespaceNamed(machine, signature.namespace).routines.get(signature.name);
  if (old?.origin === undefined) return addRoutine(machine, signature);
  if (old.origin !== "script")
    fail(site, `cannot define '${qualifiedName(signature)}': it is a ${old.origin} function`);
  if (haveSameTypes(old.signature, signature)) return Object.assign(old, { signature });
  if (machine.reloading) return addRoutine(machine, signature);
  fail(site, `a function keeps its signature, and this one was '${formatSignature(old.signature)}'`);
}

export function defineRoutine(site: Site, routine: Routine, code: Code, isDynamic = false): void {
  const machine = machineOf();
  setBody(machine, routine, "script", code, isDynamic);
  const file = placeOf(site)?.table.name;
  if (file !== undefined && machine.files.has(file)) machine.files.set(file, true);
}

export function builtIn(_site: Site, name: string): Routine {
  return machineOf().functions.routines.get(name)!;
}

/** Text that `Unhash` is to recover. */
export function noteText(_site: Site, ...texts: string[]): void {
  const { hashedText } = machineOf();
  for (const text of texts) hashedText.set(hashOf(text), text);
}
