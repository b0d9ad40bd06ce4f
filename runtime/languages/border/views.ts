/** A language's containers as JavaScript sees them: live, so that a change on either side shows on the other. */

/** What stands behind a view. Keys are property names, and values are JavaScript's. */
interface Properties {
  keys(): string[];
  has(key: string): boolean;
  /** It may also give what is not among the keys, such as a method. */
  get(key: string): unknown;
  set(key: string, value: unknown): boolean;
  remove?(key: string): boolean;
}

interface Items {
  size(): number;
  get(index: number): unknown;
  /** The index may be past the end. */
  set(index: number, value: unknown): void;
  /** Absent if the size is fixed. */
  resize?(size: number): void;
}

function createView<View extends object>(target: View, source: Properties, copy: (view: View) => View): View {
  const owns = (key: string | symbol): key is string => typeof key === "string" && source.has(key);
  const read = (key: string | symbol): unknown => (typeof key === "string" ? source.get(key) : undefined);
  const write = (key: string | symbol, value: unknown): boolean =>
    typeof key === "string" && source.set(key, value);
  const view = new Proxy(target, {
    get: (_, key) => read(key) ?? (key in target && !owns(key) ? Reflect.get(target, key) : undefined),
    has: (_, key) => owns(key) || key in target || read(key) !== undefined,
    set: (_, key, value) => write(key, value),
    defineProperty: (_, key, descriptor) => "value" in descriptor && write(key, descriptor.value),
    deleteProperty: (_, key) => !owns(key) || (source.remove?.(key) ?? false),
    ownKeys: () => source.keys(),
    getOwnPropertyDescriptor(_, key): PropertyDescriptor | undefined {
      if (!owns(key)) return undefined;
      const isItem = !(key === "length" && Array.isArray(target));
      return { value: source.get(key), writable: true, enumerable: isItem, configurable: isItem };
    },
    preventExtensions: () => false,
  });
  // Node's console looks past a proxy, at its target.
  Reflect.set(target, Symbol.for("nodejs.util.inspect.custom"), () => copy(view));
  return view;
}

export function objectView(source: Properties): Record<string, unknown> {
  return createView({}, source, (view) => ({ ...view }));
}

export function isIndex(key: string | symbol): key is `${number}` {
  return typeof key === "string" && /^(?:0|[1-9]\d*)$/.test(key);
}

export function arrayView({ size, get, set, resize }: Items): unknown[] {
  const isItem = (key: string): boolean => isIndex(key) && Number(key) < size();
  const source: Properties = {
    keys: () => [...Array.from({ length: size() }, (_, index) => String(index)), "length"],
    has: (key) => key === "length" || isItem(key),
    get(key) {
      if (key === "length") return size();
      return isItem(key) ? get(Number(key)) : undefined;
    },
    set(key, value) {
      if (isIndex(key)) set(Number(key), value);
      else if (key === "length" && resize) resize(Number(value));
      else return false;
      return true;
    },
    remove: (key) => resize !== undefined && key !== "length" && source.set(key, undefined),
  };
  return createView<unknown[]>([], source, (view) => [...view]);
}
