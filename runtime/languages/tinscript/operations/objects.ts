/** `create` and `destroy`, with their hooks. */
import { allocate } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import { after, type Resumable, start } from "../../../core/model/suspension.js";
import { type Result, SUSPENDED } from "../../../core/model/values.js";
import { printLine } from "../../../lib/streams.js";
import { type Machine, machineOf } from "../model/machine.js";
import { type Namespace, NO_CALLS, type TinObject } from "../model/values.js";
import { adapt, routineIn } from "./calls.js";
import { complain, contain, describeObject, fail, suggestion } from "./errors.js";
import { ancestry, link } from "./namespaces.js";
import { cancelRequestsOf } from "./schedules.js";
import { remove } from "./sets.js";

const OBJECT_BYTES = 384;

/** The nearest in its chain that is written in JavaScript. */
export function nativeOf(first: Namespace | undefined): Namespace | undefined {
  while (first && !first.native) first = first.parent;
  return first;
}

/** Each is an entry point of its own. Gives the object. */
function runHooks(site: Site, object: TinObject, name: string, chain: Namespace[]): Result {
  for (let index = 0; index < chain.length && object.isAlive; index++) {
    const hook = routineIn(chain[index], name);
    if (!hook) continue;
    const code = hook.signature.parameters.length === 0 ? hook.dynamic : adapt(site, hook, "");
    if (contain(site, () => code(site, object)) === SUSPENDED) {
      return after(site, () => runHooks(site, object, name, chain.slice(index + 1)));
    }
  }
  return object;
}

function classNamed(site: Site, machine: Machine, name: string): Namespace {
  const { namespaces } = machine;
  const namespace =
    namespaces.get(name) ?? fail(site, `unknown class '${name}'${suggestion(name, namespaces.keys())}`);
  if (!nativeOf(namespace)) {
    link(machine, namespace, namespaces.get("CScriptObject")!);
    printLine(`Warning - CreateObject():  Unable to find registered class ${name}.`);
    printLine("Linking to default base class CScriptObject");
  }
  return namespace;
}

/** An object whose name is a namespace has that as its first. */
function firstNamespace(site: Site, machine: Machine, type: Namespace, name: string): Namespace {
  const named = machine.namespaces.get(name);
  if (!named) return type;
  const refusal = link(machine, named, type);
  if (refusal) complain(site, refusal);
  const native = nativeOf(named);
  if (native === nativeOf(type)) return named;
  fail(
    site,
    `a ${type.name} cannot be named '${name}', which is a namespace of ${native?.name ?? "another class"}`,
  );
}

/** `make` stands in for the constructor of the class, where the host has an instance already. */
export function createObject(
  site: Site,
  className: string,
  name: string,
  make?: (object: TinObject) => unknown,
): Result {
  const machine = machineOf();
  const id = ++machine.lastObject;
  const namespace = firstNamespace(site, machine, classNamed(site, machine, className), name);
  const native = nativeOf(namespace)!.native!;
  allocate(OBJECT_BYTES);
  const object = new native.Handle(id, name);
  (object as { payload: unknown }).payload = (make ?? native.create)(object);
  object.namespace = namespace;
  object.calls = namespace.calls;
  object.isAlive = true;
  machine.objects.set(id, object);
  if (name !== "") {
    const older = (object.older = machine.newestByName.get(name));
    if (older) older.newer = object;
    machine.newestByName.set(name, object);
  }
  return runHooks(site, object, "OnCreate", ancestry(namespace).toReversed());
}

function bury(machine: Machine, object: TinObject): void {
  const { id, name, older, newer } = object;
  machine.objects.delete(id);
  if (older) older.newer = newer;
  if (newer) newer.older = older;
  else if (older) machine.newestByName.set(name, older);
  else machine.newestByName.delete(name);
  object.older = object.newer = undefined;
  object.isAlive = false;
  object.calls = NO_CALLS;
  for (const key of Object.keys(object)) if (key[0] === "$") object[key as "$"] = undefined;
}

export function destroyObject(site: Site, object: TinObject): Result {
  if (!object.isAlive) fail(site, `cannot destroy ${describeObject(object)}`);
  return object.isDying ? undefined : start(site, destruction(site, object));
}

function* destruction(site: Site, object: TinObject): Resumable {
  const machine = machineOf();
  object.isDying = true;
  for (const set of object.sets ?? []) yield remove(site, set, object);
  yield runHooks(site, object, "OnDestroy", ancestry(object.namespace));
  cancelRequestsOf(machine, object);
  const { destroy } = nativeOf(object.namespace)!.native!;
  if (destroy) yield contain(site, () => destroy(site, object));
  // Its hooks may have put it in a set, or scheduled a call.
  for (const set of object.sets ?? []) yield remove(site, set, object);
  cancelRequestsOf(machine, object);
  return void bury(machine, object);
}
