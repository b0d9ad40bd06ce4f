/**
 * A TOOL class is a JavaScript class, so V8 sees one shape for its objects and finds methods on prototypes. The
 * method `Show` is the property `Show$`, and the field `size` that `Tank` declares is `size$Tank`: so no two clash.
 */
import { runtimeError } from "../../../core/calls/errors.js";
import { current } from "../../../core/model/current.js";
import { allocate } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import type { Table, Value } from "../../../core/model/values.js";
import { type ToolFunction, withArity } from "./calls.js";
import { ToolValue } from "./values.js";

export type Members = Record<`${string}$${string}`, Value>;

export function methodKey(name: string): `${string}$` {
  return `${name}$`;
}

export function fieldKey(name: string, className: string): `${string}$${string}` {
  return `${name}$${className}`;
}

export class Instance extends ToolValue<ToolClass> {
  [member: `${string}$${string}`]: Value;

  get typeName(): string {
    return this.payload.name;
  }

  /** Its field or else its method of this name. */
  member(name: string): Value {
    const field = this.payload.field(name);
    return field ? (field.statics ?? this)[field.key] : this[methodKey(name)];
  }

  /** With the static ones, and its ancestors' first. */
  fieldValues(): [name: string, value: Value][] {
    const lineage = this.payload.lineage().toReversed();
    const names = new Set(lineage.flatMap(({ fields }) => [...(fields?.keys() ?? [])]));
    return Array.from(names, (name) => [name, this.member(name)]);
  }
}

export interface Field {
  key: keyof Members;
  /** Where a static field is kept. */
  statics: Members | undefined;
}

/** It exists from its first mention, so files may come in any order, and a reload changes it in place. */
export class ToolClass extends ToolValue<undefined> {
  readonly Maker = class extends Instance {};
  readonly methods = this.Maker.prototype;
  readonly statics: Members = {};
  instanceMeta: Table | undefined = undefined;
  base: ToolClass | undefined = undefined;
  /** Its own, by name. Absent until a file declares the class. */
  fields: Map<string, Field> | undefined = undefined;
  staticMethods: string[] = [];

  constructor(readonly name: string) {
    super(undefined);
  }

  get typeName(): string {
    return "class";
  }

  /** Itself, then its ancestors. */
  lineage(): ToolClass[] {
    const all: ToolClass[] = [this];
    for (let { base } = this; base; base = base.base) all.push(base);
    return all;
  }

  field(name: string): Field | undefined {
    return this.fields?.get(name) ?? this.base?.field(name);
  }

  get isComplete(): boolean {
    return this.fields !== undefined && (this.base === undefined || this.base.isComplete);
  }
}

/** The key of a `state.slot`. `meta` is what other languages and the host see objects through. */
export function classes(): { byName: Map<string, ToolClass>; meta: Table | undefined } {
  return { byName: new Map(), meta: undefined };
}

export function classNamed(_site: Site, name: string): ToolClass {
  const { byName, meta } = current.state.slot(classes);
  if (!byName.has(name)) byName.set(name, Object.assign(new ToolClass(name), { instanceMeta: meta }));
  return byName.get(name)!;
}

export function classOf(_site: Site, self: Value): ToolClass | undefined {
  return self instanceof Instance ? self.payload : undefined;
}

const namesIn = (list: string): string[] => (list === "" ? [] : list.split(" "));

/** Each list has spaces between its names. */
export function declareClass(
  site: Site,
  declared: ToolClass,
  base: ToolClass | undefined,
  fields: string,
  staticFields: string,
  staticMethods: string,
): undefined {
  if (base?.lineage().includes(declared)) runtimeError(site, `class '${declared.name}' is its own ancestor`);
  declared.base = base;
  Object.setPrototypeOf(declared.methods, base?.methods ?? Instance.prototype);
  const entries = (list: string, statics?: Members): [string, Field][] =>
    namesIn(list).map((name) => [name, { key: fieldKey(name, declared.name), statics }]);
  declared.fields = new Map([...entries(fields), ...entries(staticFields, declared.statics)]);
  declared.staticMethods = namesIn(staticMethods);
}

export function defineMethod(
  _site: Site,
  owner: ToolClass,
  name: string,
  body: ToolFunction,
  count: number,
): undefined {
  owner.methods[methodKey(name)] = withArity(body, count);
}

export function requireComplete(site: Site, subject: ToolClass): void {
  if (subject.isComplete) return;
  const missing = subject.lineage().find(({ fields }) => fields === undefined)!;
  const role = missing === subject ? "" : `, which '${subject.name}' derives from`;
  runtimeError(site, `there is no class '${missing.name}'${role}`);
}

const OBJECT_BYTES = 96;

export function newInstance(site: Site, subject: ToolClass): Instance {
  requireComplete(site, subject);
  allocate(OBJECT_BYTES);
  return new subject.Maker(subject, subject.instanceMeta);
}
