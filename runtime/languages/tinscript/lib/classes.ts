/** The built-in classes. */
import { spend } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import { type Resumable, start } from "../../../core/model/suspension.js";
import type { Result } from "../../../core/model/values.js";
import { printLine } from "../../../lib/streams.js";
import type { Machine } from "../model/machine.js";
import { parseSignature } from "../model/types.js";
import { type Code, type Namespace, type NativeClass, NONE, TinObject } from "../model/values.js";
import { complain, describeObject } from "../operations/errors.js";
import { namespaceNamed } from "../operations/namespaces.js";
import { destroyObject } from "../operations/objects.js";
import { addRoutine, setBody } from "../operations/routines.js";
import { adopt, Contents, insert, mayAdd, remove, removeAll } from "../operations/sets.js";
import { listContents, listMembers, listMethods } from "./listings.js";
import { vectorClass, vectorMethods } from "./math.js";

type ObjectSet = TinObject & { payload: Contents };

const commonMethods: Record<string, Code> = {
  "object GetObjectID()": (_, self: TinObject) => self,
  "string GetObjectName()": (_, self: TinObject) => self.name,
  "object GetGroupID()": (_, self: TinObject) => self.owner ?? NONE,
  "void ListMembers()": listMembers,
  "void ListMethods()": listMethods,
};

function insertObject(site: Site, self: TinObject, object: TinObject, index?: number): Result {
  return mayAdd(site, self, object) ? insert(site, self, object, index) : undefined;
}

const emptySet: Code = (site, self) => start(site, removeAll(site, self));

const setMethods: Record<string, Code> = {
  "void AddObject(object o)": insertObject,
  "void InsertObject(object o, int index)": insertObject,
  "void RemoveObject(object o)": (site, self, object: TinObject) =>
    object.isAlive ? remove(site, self, object) : complain(site, `cannot remove ${describeObject(object)}`),
  "void RemoveAll()": emptySet,
  "bool Contains(object o)": (_, self, object: TinObject) => object.sets?.has(self) ?? false,
  "int Used()": (_, self: ObjectSet) => self.payload.items.length,
  "object GetObjectByIndex(int index)": (_, self: ObjectSet, index: number) =>
    self.payload.items[index] ?? NONE,
  "object First()"(_, { payload }: ObjectSet) {
    payload.following = 0;
    return payload.next();
  },
  "object Next()": (_, self: ObjectSet) => self.payload.next(),
  "void ListObjects(int indent)"(_, self, indent: number) {
    if (indent === 0) printLine("");
    listContents(self, Math.min(Math.max(indent, 0), 32));
  },
};

const groupMethods: Record<string, Code> = {
  "void AddObject(object o)": (site, self, object) =>
    mayAdd(site, self, object) ? adopt(site, self, object) : undefined,
};

function* destroyContents(site: Site, group: ObjectSet): Resumable {
  for (let last; (last = group.payload.items.at(-1)); spend(1)) {
    yield last.isDying ? remove(site, group, last) : destroyObject(site, last);
  }
  return undefined;
}

const emptyGroup: Code = (site, self) => start(site, destroyContents(site, self));

/** Every class that is written in JavaScript has the common methods, itself or through its `parent`. */
export function addClass(machine: Machine, name: string, native: NativeClass, parent?: Namespace): Namespace {
  const namespace = Object.assign(namespaceNamed(machine, name), { native, parent });
  if (!parent) addMethods(machine, namespace, commonMethods);
  return namespace;
}

function addMethods(machine: Machine, { name }: Namespace, methods: Record<string, Code>): void {
  for (const [text, code] of Object.entries(methods)) {
    setBody(machine, addRoutine(machine, { ...parseSignature(text)!, namespace: name }), "built-in", code);
  }
}

export function addBuiltInClasses(machine: Machine): void {
  const collection = { Handle: TinObject, create: (): Contents => new Contents() };
  addClass(machine, "CScriptObject", { Handle: TinObject, create: () => undefined });
  addMethods(machine, addClass(machine, "CVector3f", vectorClass), vectorMethods);
  const set = addClass(machine, "CObjectSet", { ...collection, destroy: emptySet });
  addMethods(machine, set, setMethods);
  addMethods(
    machine,
    addClass(machine, "CObjectGroup", { ...collection, destroy: emptyGroup }, set),
    groupMethods,
  );
}
