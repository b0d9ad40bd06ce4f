/** What a host gives to scripts: typed functions, shared variables and classes. */
// oxlint-disable no-explicit-any
import { NATIVE } from "../../../core/model/sites.js";
import type { State } from "../../../core/model/state.js";
import { flushOutput } from "../../../lib/streams.js";
import { addClass } from "../lib/classes.js";
import { machineOf } from "../model/machine.js";
import {
  elementOf,
  formatSignature,
  haveSameTypes,
  isChangedInPlace,
  parseDeclaration,
  parseSignature,
  type Signature,
  type Type,
} from "../model/types.js";
import {
  type Code,
  type Dynamic,
  type Namespace,
  TinObject,
  toDynamic,
  type Typed,
  zeroOf,
} from "../model/values.js";
import { namespaceNamed } from "../operations/namespaces.js";
import { addRoutine, setBody } from "../operations/routines.js";
import { border, fromHost, sharedList, sharedVector, toHost } from "./crossing.js";

export interface HostClass<Instance = any> {
  /** `create` calls it without arguments. If it extends another of the context's classes, that is its parent. */
  class: new () => Instance;
  /** The properties that scripts see, such as `"float speed"` or `"int[8] slots"`. */
  members?: readonly string[];
  /** The methods that scripts see, such as `"void Open(int force)"`. */
  methods?: readonly string[];
  /** Runs when an object that was made by `create` is destroyed, after its `OnDestroy`. */
  destroy?(instance: Instance): void;
}

export interface Bindings {
  /** By signature, such as `"float Abs(float x)"`. One may replace a built-in with the same types. */
  functions?: Record<string, (...values: any[]) => unknown>;
  /** By declaration, such as `"float gGravity"`. Scripts read and write these very properties. */
  globals?: Record<string, unknown>;
  /** By the name that scripts `create` and extend. */
  classes?: Record<string, HostClass>;
}

interface Classes {
  byPrototype: Map<object, Namespace>;
  /** The instances that the host made itself, and so ends itself. */
  registered: WeakSet<object>;
}

/** The key of `state.slot`. */
export function hostClasses(): Classes {
  return { byPrototype: new Map(), registered: new WeakSet() };
}

/** The nearest of the context's classes that `object` inherits from. */
export function classOf(state: State, object: object): Namespace | undefined {
  const { byPrototype } = state.slot(hostClasses);
  let prototype = object;
  while ((prototype = Object.getPrototypeOf(prototype)) && !byPrototype.has(prototype));
  return byPrototype.get(prototype);
}

function signatureOf(text: string): Signature {
  const signature = parseSignature(text);
  if (signature && !signature.namespace) return signature;
  throw new TypeError(`'${text}' is not a signature, such as "float Abs(float x)"`);
}

function declarationOf(text: string): { type: Type; name: string; size: number } {
  const declared = parseDeclaration(text);
  if (declared?.name && declared.type !== "hashtable") return declared;
  throw new TypeError(
    `'${text}' is not a variable that a host can share, such as "float gGravity" or "int[8] gSlots"`,
  );
}

function defineHostRoutine(
  state: State,
  signature: Signature,
  invoke: (self: any, values: unknown[]) => unknown,
): void {
  const machine = machineOf(state);
  const { namespace, name, parameters, result } = signature;
  const old = namespaceNamed(machine, namespace).routines.get(name);
  if (old && !haveSameTypes(old.signature, signature)) {
    throw new TypeError(`'${formatSignature(signature)}' does not match '${formatSignature(old.signature)}'`);
  }
  const code: Code = (site, ...values) => {
    const self = namespace ? (values.shift() as TinObject).payload : undefined;
    flushOutput();
    const outcome = invoke(
      self,
      parameters.map(({ type }, index) => toHost(state, values[index] ?? zeroOf(type))),
    );
    return result === "void" ? undefined : fromHost(state, site, outcome, result);
  };
  setBody(machine, old ?? addRoutine(machine, signature), "host", code);
}

function readShared(state: State, holder: any, key: string, type: Type, size: number): Typed {
  const element = elementOf(type);
  if (type === "vector3f") return sharedVector(holder, key);
  if (!element) return fromHost(state, NATIVE, holder[key], type);
  const array = (holder[key] ??= []);
  while (Array.isArray(array) && array.length < size) array.push(toHost(state, zeroOf(element)));
  return sharedList(state, element, array);
}

function shareGlobal(state: State, holder: Record<string, unknown>, key: string): void {
  const { globals } = machineOf(state);
  const { type, name, size } = declarationOf(key);
  if (globals.has(name)) throw new TypeError(`The context already has a variable '${name}'`);
  globals.set(name, {
    type,
    get value() {
      return readShared(state, holder, key, type, size);
    },
    set value(value) {
      holder[key] = toHost(state, value);
    },
  });
}

function shareMember(state: State, Handle: typeof TinObject, text: string): void {
  const { type, name, size } = declarationOf(text);
  Object.defineProperty(Handle.prototype, `$${name}`, {
    enumerable: true,
    get(this: TinObject) {
      return this.isAlive ? toDynamic(type, readShared(state, this.payload, name, type, size)) : undefined;
    },
    set(this: TinObject, value: Dynamic) {
      if (!isChangedInPlace(type)) (this.payload as any)[name] = toHost(state, value);
    },
  });
}

/** Makes `instance` cross the border as `object`. */
export function bindInstance(state: State, object: TinObject, instance: object): object {
  state.slot(border).origins.set(instance, object);
  return instance;
}

function defineClass(state: State, name: string, description: HostClass): void {
  const machine = machineOf(state);
  const { byPrototype, registered } = state.slot(hostClasses);
  const { class: Class, members = [], methods = [] } = description;
  if (!/^[A-Za-z_]\w*$/.test(name)) throw new TypeError(`'${name}' cannot be the name of a class`);
  if (machine.namespaces.has(name)) throw new TypeError(`The context already has a class '${name}'`);
  const parent = classOf(state, Class.prototype);
  const Handle = class extends (parent?.native!.Handle ?? TinObject) {};
  for (const member of members) shareMember(state, Handle, member);
  const create = (object: TinObject): object => bindInstance(state, object, new Class());
  const destroy: Code = (site, object: TinObject) => {
    if (!description.destroy) parent?.native!.destroy?.(site, object);
    else if (!registered.has(object.payload as object)) description.destroy(object.payload);
  };
  byPrototype.set(Class.prototype, addClass(machine, name, { Handle, create, destroy }, parent));
  for (const signature of methods.map(signatureOf)) {
    defineHostRoutine(state, { ...signature, namespace: name }, (self, values) =>
      self[signature.name](...values),
    );
  }
}

function depthOf([name, description]: [string, HostClass]): number {
  if (typeof description?.class !== "function")
    throw new TypeError(`classes.${name} needs its JavaScript class, as 'class'`);
  let depth = 0;
  for (let prototype = description.class.prototype; prototype; prototype = Object.getPrototypeOf(prototype))
    depth++;
  return depth;
}

export function bind(state: State, { functions = {}, globals = {}, classes = {} }: Bindings): void {
  for (const [text, body] of Object.entries(functions)) {
    if (typeof body !== "function") throw new TypeError(`functions["${text}"] must be a function`);
    defineHostRoutine(state, signatureOf(text), (_, values) => body(...values));
  }
  for (const key of Object.keys(globals)) shareGlobal(state, globals, key);
  const parentsFirst = Object.entries(classes)
    .map((entry) => [depthOf(entry), ...entry] as const)
    .toSorted((a, b) => a[0] - b[0]);
  for (const [, name, description] of parentsFirst) defineClass(state, name, description);
}
