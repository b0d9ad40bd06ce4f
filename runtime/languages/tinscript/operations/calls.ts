/**
 * Calls whose callee the compiler does not know. The site looks in a cache, under a key with the name and a letter
 * for the type of each argument, such as `Fire$if` or `Ship$Fire$if`. There it finds the function itself, if
 * those are its types, or else an adapter.
 */
import type { Site } from "../../../core/model/sites.js";
import { takesFewer } from "../model/built-ins.js";
import { machineOf } from "../model/machine.js";
import { qualifiedName, type Type } from "../model/types.js";
import {
  box,
  type CallCache,
  type Code,
  type Dynamic,
  type Namespace,
  type Routine,
  type TinObject,
  zeroOf,
} from "../model/values.js";
import { type Conversion, conversionTo } from "./conversions.js";
import { describeObject, fail, suggestion } from "./errors.js";
import { untypedAdvice } from "./globals.js";
import { ancestry } from "./namespaces.js";

/** Arrays and hashtables go as dynamic values. */
export function letterOf(type: Type | "dynamic"): string {
  return type === "hashtable" || type.endsWith("[]") ? "d" : type[0];
}

export function whyTooMany({ signature }: Pick<Routine, "signature">, count: number): string {
  const { length } = signature.parameters;
  const most = length === 1 ? "1 argument" : `${length || "no"} arguments`;
  return `'${qualifiedName(signature)}' takes ${most}, but is given ${count}`;
}

function unchanged(_site: Site, value: Dynamic): never {
  return value as never;
}

function stepFor(letter: string | undefined, type: Type): Conversion {
  if (letter === undefined) return () => zeroOf(type);
  if (letter !== "d" && letter === letterOf(type)) return unchanged;
  const conversion = conversionTo(type);
  return letter === "f" ? (site, value) => conversion(site, box(value as number)) : conversion;
}

export function adapt(site: Site, routine: Routine, letters: string): Code {
  const { signature, dynamic: code } = routine;
  if (letters.length > signature.parameters.length) fail(site, whyTooMany(routine, letters.length));
  const parameters = signature.parameters.slice(0, takesFewer(signature) ? letters.length : undefined);
  const steps = parameters.map(({ type }, index) => stepFor(letters[index], type));
  if (steps.every((step) => step === unchanged)) return code;
  if (signature.namespace) steps.unshift(unchanged);
  const [first, second, third] = steps;
  if (steps.length === 1) return (at, a) => code(at, first(at, a));
  if (steps.length === 2) return (at, a, b) => code(at, first(at, a), second(at, b));
  if (steps.length === 3) return (at, a, b, c) => code(at, first(at, a), second(at, b), third(at, c));
  return (at, ...values) => code(at, ...steps.map((step, index) => step(at, values[index])));
}

function remember(cache: CallCache, key: string, code: Code): Code {
  machineOf().filledCaches.add(cache);
  // See `declareMember`.
  Object.defineProperty(cache, key, { value: code, writable: true, enumerable: true, configurable: true });
  return code;
}

export function routineIn({ routines }: Namespace, name: string): Routine | undefined {
  const routine = routines.get(name);
  return routine?.origin && routine;
}

export function findFunction(site: Site, name: string): Routine {
  const { functions, namespaces } = machineOf();
  const routine = routineIn(functions, name);
  if (routine) return routine;
  const isMethod = [...namespaces.values()].some((namespace) => routineIn(namespace, name));
  const advice = isMethod
    ? `: a method needs its object, as in self.${name}()`
    : suggestion(name, functions.routines.keys());
  fail(site, `undefined function '${name}'${untypedAdvice(name) || advice}`);
}

export function methodOf({ namespace, isAlive }: TinObject, name: string): Routine | undefined {
  for (let each = isAlive ? namespace : undefined; each; each = each.parent) {
    const routine = routineIn(each, name);
    if (routine) return routine;
  }
  return undefined;
}

export function findMethod(site: Site, object: TinObject, name: string): Routine {
  const routine = methodOf(object, name);
  if (routine) return routine;
  if (!object.isAlive) fail(site, `cannot call '${name}' on ${describeObject(object)}`);
  const names = ancestry(object.namespace).flatMap(({ routines }) => [...routines.keys()]);
  fail(site, `${describeObject(object)} has no method '${name}'${suggestion(name, names)}`);
}

/** `Parent::Fire()`: that namespace's own. */
function findInherited(site: Site, object: TinObject, owner: string, name: string): Routine {
  if (!object.isAlive) fail(site, `cannot call '${owner}::${name}' on ${describeObject(object)}`);
  const namespace = ancestry(object.namespace).find((each) => each.name === owner);
  if (!namespace) fail(site, `cannot call '${owner}::${name}': ${describeObject(object)} is not a ${owner}`);
  return routineIn(namespace, name) ?? fail(site, `${owner} has no method '${name}' of its own`);
}

export function globalCalls(): CallCache {
  return machineOf().functions.calls;
}

export function resolveFunction(site: Site, key: string): Code {
  const [name, letters] = key.split("$");
  return remember(globalCalls(), key, adapt(site, findFunction(site, name), letters));
}

export function resolveMethod(site: Site, object: TinObject, key: string): Code {
  const [letters, name, owner] = key.split("$").toReversed();
  const routine = owner ? findInherited(site, object, owner, name) : findMethod(site, object, name);
  return remember(object.calls, key, adapt(site, routine, letters));
}

/** Calls a method of `target` with dynamic values, or without a target a global function. */
export function callByName(
  site: Site,
  target: TinObject | undefined,
  name: string,
  values: Dynamic[],
): Dynamic | undefined {
  const key = `${name}$${"d".repeat(values.length)}`;
  if (target) return (target.calls[key] ?? resolveMethod(site, target, key))(site, target, ...values);
  return (globalCalls()[key] ?? resolveFunction(site, key))(site, ...values);
}
