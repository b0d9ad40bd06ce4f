import type { Value } from "../../../core/model/values.js";
import { arrayView, objectView } from "../../border/views.js";
import { type List, mapKey, type ToolMap } from "../model/containers.js";
import { forHost } from "../model/halt.js";

export interface Converter {
  toJs(value: Value): unknown;
  toTool(value: unknown): Value;
}

export function listView(list: List, { toJs, toTool }: Converter): object {
  const resize = (size: number): void => {
    if (size > list.size) forHost(() => list.fill(size, undefined));
    list.items.length = size;
  };
  return arrayView({
    size: () => list.size,
    get: (index) => toJs(list.items[index]),
    set(index, value) {
      const item = toTool(value);
      resize(Math.max(list.size, index + 1));
      list.items[index] = item;
    },
    resize,
  });
}

export function mapView(map: ToolMap, { toJs, toTool }: Converter): object {
  /** A name that spells an integer is that integer, unless the map has it as a string. */
  const keyOf = (name: string): string | number =>
    /^(?:0|-?[1-9]\d{0,9})$/.test(name) && !map.payload.has(name) ? Number(name) : mapKey(toTool(name));
  return objectView({
    keys: () => [...new Set(Array.from(map.payload.keys(), (key) => String(toJs(key))))],
    has: (name) => map.payload.has(keyOf(name)),
    get: (name) => toJs(map.payload.get(keyOf(name))),
    set: (name, value) => Boolean(map.payload.set(keyOf(name), toTool(value))),
    remove: (name) => map.payload.delete(keyOf(name)),
  });
}
