/** Containers as JavaScript sees them: live, so that a change on either side shows on the other. */
import type { Value } from "../../../core/model/values.js";
import { type List, mapKey, type ToolMap } from "../model/containers.js";

export interface Converter {
  toJs(value: Value): unknown;
  toTool(value: unknown): Value;
}

/** What a view is made of. Keys are property names. */
interface Source {
  keys(): string[];
  has(key: string): boolean;
  get(key: string): unknown;
  set(key: string, value: unknown): boolean;
  remove(key: string): boolean;
}

function createView(target: object, source: Source, copy: (view: never) => object): object {
  const owns = (key: string | symbol): key is string => typeof key === "string" && source.has(key);
  const set = (_: object, key: string | symbol, value: unknown): boolean =>
    typeof key === "string" && source.set(key, value);
  const view: object = new Proxy(target, {
    get: (_, key) => (owns(key) ? source.get(key) : Reflect.get(target, key)),
    has: (_, key) => owns(key) || key in target,
    set,
    defineProperty: (_, key, descriptor) => "value" in descriptor && set(target, key, descriptor.value),
    deleteProperty: (_, key) => !owns(key) || source.remove(key),
    ownKeys: () => source.keys(),
    getOwnPropertyDescriptor(_, key): PropertyDescriptor | undefined {
      if (!owns(key)) return undefined;
      const isItem = !(key === "length" && Array.isArray(target));
      return { value: source.get(key), writable: true, enumerable: isItem, configurable: isItem };
    },
    preventExtensions: () => false,
  });
  // Node's console looks past a proxy, at its target.
  Reflect.set(target, Symbol.for("nodejs.util.inspect.custom"), () => copy(view as never));
  return view;
}

export function listView(list: List, { toJs, toTool }: Converter): object {
  const isIndex = (key: string): boolean => /^(?:0|[1-9]\d*)$/.test(key);
  const resize = (size: number): void => {
    if (size > list.size) list.fill(size, undefined);
    list.items.length = size;
  };
  const set = (key: string, value: unknown): boolean => {
    if (key === "length") resize(Number(value));
    else if (isIndex(key)) {
      resize(Math.max(list.size, Number(key) + 1));
      list.items[Number(key)] = toTool(value);
    }
    return key === "length" || isIndex(key);
  };
  const source: Source = {
    keys: () => [...list.items.map((_, index) => String(index)), "length"],
    has: (key) => key === "length" || (isIndex(key) && Number(key) < list.size),
    get: (key) => (key === "length" ? list.size : toJs(list.items[Number(key)])),
    set,
    remove: (key) => key !== "length" && set(key, undefined),
  };
  return createView([], source, (view: unknown[]) => [...view]);
}

export function mapView(map: ToolMap, { toJs, toTool }: Converter): object {
  /** A name that spells an integer is that integer, unless the map has it as a string. */
  const keyOf = (name: string): string | number =>
    /^(?:0|-?[1-9]\d{0,9})$/.test(name) && !map.payload.has(name) ? Number(name) : mapKey(toTool(name));
  const source: Source = {
    keys: () => [...new Set(Array.from(map.payload.keys(), (key) => String(toJs(key))))],
    has: (name) => map.payload.has(keyOf(name)),
    get: (name) => toJs(map.payload.get(keyOf(name))),
    set: (name, value) => Boolean(map.payload.set(keyOf(name), toTool(value))),
    remove: (name) => map.payload.delete(keyOf(name)),
  };
  return createView({}, source, (view: object) => ({ ...view }));
}
