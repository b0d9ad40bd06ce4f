import { NATIVE } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { decodeText, encodeText } from "../../core/model/text.js";
import { isTable, type Table, type Userdata, type Value } from "../../core/model/values.js";
import { getIndex } from "../../core/operations/indexing.js";
import { setIndex } from "../../core/operations/storing.js";
import { rawGet } from "../../core/tables/table.js";
import { Cursor } from "../../core/tables/traversal.js";
import { watchClock } from "../guards/calls.js";
import { pinGlobal } from "../guards/globals.js";
import { bridgeOf, cached, firstIndex, origins, type Origin } from "./bridge.js";
import { toLua } from "./convert.js";
import { entriesOf, isSequence, sequenceLength } from "./entries.js";
import { describe } from "./errors.js";
import { toPlain } from "./plain.js";
import { exportMember } from "./promises.js";
import { guarded } from "./script-functions.js";

/** JavaScript looks for these on any object, and a strict `__index` must not take that for a misspelling. */
const PROBED_NAMES = /^(then|toJSON|toString|valueOf|constructor)$/;

/** The live view of a table or of a library's userdata: an array while it is a sequence, else an object. */
export function viewOf(state: State, subject: Table | Userdata, isList = false): object {
  const { arrayViews } = bridgeOf(state);
  if (!isTable(subject) || !isSequence(state, subject, isList || arrayViews.has(subject)))
    return objectViewOf(state, subject);
  return cached(arrayViews, subject, () => createView([], new ArrayView(state, subject)));
}

export function objectViewOf(state: State, subject: Table | Userdata): object {
  return cached(bridgeOf(state).exported, subject, () => createView({}, new ObjectView(state, subject)));
}

function createView(target: object, handler: ObjectView): object {
  // Node's console looks past a proxy, at its target.
  (target as Record<symbol, unknown>)[Symbol.for("nodejs.util.inspect.custom")] = inspect;
  const view = new Proxy(target, handler);
  origins.set(view, handler);
  return view;
}

function isEmpty(subject: Table | Userdata): boolean {
  return isTable(subject) && new Cursor(subject).next() === undefined;
}

function inspect(this: object): unknown {
  return toPlain(this);
}

/** What the subject's classes hold, without calling any `__index` function. */
function inheritedRaw(subject: Table | Userdata, key: string): Value {
  const visited = new Set<Value>();
  for (let link = subject.meta?.$__index; isTable(link) && !visited.has(link); link = link.meta?.$__index) {
    if (rawGet(link, key) !== undefined) return rawGet(link, key);
    visited.add(link);
  }
  return undefined;
}

class ObjectView<Subject extends Table | Userdata = Table | Userdata> implements ProxyHandler<object> {
  /** Of a view that was taken of an empty table, until its keys or JavaScript's use of it show that it is no list. */
  mayBeList: boolean;
  /** Whether JavaScript has asked for its length, after which item 0 is the end of an empty list. */
  isMeasured = false;
  adapt: Origin["adapt"] = undefined;

  constructor(
    readonly state: State,
    public value: Subject,
  ) {
    this.mayBeList = value !== state.globals && isEmpty(value);
  }

  /** The array view, if the table was empty and has become a list. This view then counts as that one does. */
  list(): unknown[] | undefined {
    const view = this.mayBeList ? viewOf(this.state, this.value) : undefined;
    if (Array.isArray(view)) return view;
    this.mayBeList &&= isEmpty(this.value);
    return undefined;
  }

  /** A name that spells a number is that number, unless the table has it as a string. */
  key(name: string): Value {
    const number = Number(name);
    const isNumeric = Math.abs(number) <= Number.MAX_SAFE_INTEGER && String(number) === name;
    if (!isNumeric || this.raw(name) !== undefined) return encodeText(name);
    return this.list() ? number + firstIndex(this.state) : number;
  }

  raw(key: Value): Value {
    return isTable(this.value) ? rawGet(this.value, key) : undefined;
  }

  read(name: string): Value {
    const key = this.key(name);
    const own = this.raw(key);
    if (own !== undefined || this.value.meta?.$__index === undefined) return own;
    if (PROBED_NAMES.test(name)) return name === "constructor" ? undefined : inheritedRaw(this.value, name);
    return guarded(this.state, () => getIndex(NATIVE, this.value, key) as Value);
  }

  write(key: Value, value: unknown): boolean {
    const { state } = this;
    if (this.value === state.globals && value == null) pinGlobal(state, key);
    guarded(state, () => setIndex(NATIVE, this.value, key, toLua(state, value)));
    return true;
  }

  get(target: object, name: string | symbol): unknown {
    watchClock();
    const value = typeof name === "string" ? this.read(name) : undefined;
    if (value !== undefined) {
      const member = exportMember(this.state, name, value, this);
      return this.adapt ? this.adapt(name as string, member) : member;
    }
    if (name === "toJSON" && this.list()) return () => this.list();
    if (name === "toString" && this.value.meta?.$__tostring) return () => describe(this.state, this.value);
    return this.inherited(target, name);
  }

  /** An empty table may be an empty list, so it has an array's length and methods too. */
  inherited(target: object, name: string | symbol): unknown {
    const { state, value: table } = this;
    if (name in target || !(name in Array.prototype) || !isTable(table) || table === state.globals) {
      return Reflect.get(target, name);
    }
    if (!isSequence(state, table, true) && (name !== Symbol.iterator || sequenceLength(state, table) === 0)) {
      return undefined;
    }
    this.isMeasured ||= name === "length";
    if (name === "length") return sequenceLength(state, table);
    const method = Reflect.get(Array.prototype, name);
    if (typeof method !== "function") return undefined;
    return (...values: unknown[]) => method.apply(createView([], new ArrayView(state, table)), values);
  }

  set(_target: object, name: string | symbol, value: unknown): boolean {
    if (typeof name !== "string") return false;
    const list = this.list();
    if (list) return Reflect.set(list, name, value);
    if (this.mayBeList && name === "length" && value === 0 && this.isMeasured) return true;
    if (this.mayBeList && name === "0" && this.isMeasured) return this.write(firstIndex(this.state), value);
    this.mayBeList &&= value === undefined;
    return this.write(this.key(name), value);
  }

  defineProperty(target: object, name: string | symbol, descriptor: PropertyDescriptor): boolean {
    return "value" in descriptor && this.set(target, name, descriptor.value);
  }

  deleteProperty(target: object, name: string | symbol): boolean {
    return this.set(target, name, undefined);
  }

  has(target: object, name: string | symbol): boolean {
    return (typeof name === "string" && this.read(name) !== undefined) || name in target;
  }

  ownKeys(): string[] {
    const list = this.list();
    if (list) return Object.keys(list);
    const names = new Set<string>();
    for (const [key] of entriesOf(this.state, this.value)) {
      if (typeof key === "string") names.add(decodeText(key));
      else if (typeof key === "number") names.add(String(key));
    }
    return [...names];
  }

  getOwnPropertyDescriptor(_target: object, name: string | symbol): PropertyDescriptor | undefined {
    if (typeof name === "symbol") return undefined;
    const value = this.value.meta?.$__pairs ? this.read(name) : this.raw(this.key(name));
    if (value === undefined) return undefined;
    return {
      value: exportMember(this.state, name, value, this),
      writable: true,
      enumerable: true,
      configurable: true,
    };
  }

  /** Freezing the empty target would break the view for good. */
  preventExtensions(): boolean {
    return false;
  }
}

class ArrayView extends ObjectView<Table> {
  override mayBeList = false;

  override key(name: string): Value {
    const index = Number(name);
    return index >= 0 && String(index | 0) === name ? index + firstIndex(this.state) : encodeText(name);
  }

  get length(): number {
    return sequenceLength(this.state, this.value);
  }

  override get(target: object, name: string | symbol): unknown {
    return name === "length" ? this.length : super.get(target, name);
  }

  override inherited(target: object, name: string | symbol): unknown {
    return Reflect.get(target, name);
  }

  override set(target: object, name: string | symbol, value: unknown): boolean {
    if (name !== "length") return super.set(target, name, value);
    const first = firstIndex(this.state);
    for (let index = this.length - 1; index >= Number(value); index--) this.write(index + first, undefined);
    return true;
  }

  override ownKeys(): string[] {
    return [...Array.from({ length: this.length }, (_, index) => String(index)), "length"];
  }

  override getOwnPropertyDescriptor(target: object, name: string | symbol): PropertyDescriptor | undefined {
    if (name === "length") return { value: this.length, writable: true };
    return super.getOwnPropertyDescriptor(target, name);
  }
}
