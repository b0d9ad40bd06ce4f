import type { Shape, Shapes } from "../../runtime/host/typed/format.js";
import { isTableType, type LuaType, type NamedTypes, resolved } from "./lua-types.js";

function childrenOf({ items, result, fields = {} }: Shape): number[] {
  return [items ?? [], result ?? [], Object.values(fields)].flat();
}

function membersOf(type: LuaType): [name: string | number, type: LuaType][] {
  if (type.kind === "object") return [...type.fields].map(([name, field]) => [name, field.type]);
  return type.kind === "tuple" ? [...type.items.entries()] : [];
}

/** Describes every type that `roots` lead to, and tells which are theirs. */
function describeAll(roots: LuaType[], names: NamedTypes): { all: Shape[]; indices: (number | undefined)[] } {
  const indices = new Map<LuaType, number>();

  function indexOf(type: LuaType): number | undefined {
    // Where there are several kinds of table, an empty one could be any of them.
    const [only, other] = resolved(type, names).filter(({ kind }) => kind !== "plain");
    if (!only || other) return undefined;
    if (!indices.has(only)) indices.set(only, indices.size);
    return indices.get(only);
  }

  function describe(type: LuaType): Shape {
    if (type.kind === "array") return { isList: true, items: indexOf(type.item) };
    if (type.kind === "map") return { items: indexOf(type.value) };
    if (type.kind === "function") {
      const [{ parameters, result }, overload] = type.signatures;
      const tables = parameters.flatMap((each, index) =>
        each.needsTable && resolved(each.type, names).some(isTableType) ? index : [],
      );
      return {
        result: overload ? undefined : indexOf(result),
        tables: tables.length > 0 ? tables : undefined,
      };
    }
    const fields = membersOf(type)
      .map(([name, member]) => [name, indexOf(member)])
      .filter(([, index]) => index !== undefined);
    return { fields: Object.fromEntries(fields) };
  }

  const rootIndices = roots.map(indexOf);
  const all: Shape[] = [];
  for (const type of indices.keys()) all.push(describe(type));
  return { all, indices: rootIndices };
}

/** The shapes that ask something of the runtime, and those that lead to them. */
function usefulAmong(all: Shape[]): number[] {
  const parents = all.map((): number[] => []);
  all.forEach((shape, index) => childrenOf(shape).forEach((child) => parents[child].push(index)));
  const useful = new Set(all.flatMap(({ isList, tables }, index) => (isList || tables ? index : [])));
  for (const index of useful) for (const parent of parents[index]) useful.add(parent);
  return [...useful].toSorted((first, second) => first - second);
}

/** What the runtime must know for the exports to be as their types say. Nothing, if they are so anyway. */
export function shapesOf(exports: Map<string, LuaType>, names: NamedTypes): Shapes | undefined {
  const { all, indices } = describeAll([...exports.values()], names);
  const kept = new Map(usefulAmong(all).map((old, index) => [old as number | undefined, index]));
  if (kept.size === 0) return undefined;
  const renumbered = (entries: [string, number | undefined][]): [string, number][] =>
    entries.flatMap(([name, old]) => (kept.has(old) ? [[name, kept.get(old)!] as [string, number]] : []));
  const shapes = [...kept.keys()].map((old) => {
    const { items, result, fields, ...rest } = all[old!];
    return {
      ...rest,
      items: kept.get(items),
      result: kept.get(result),
      fields: fields && Object.fromEntries(renumbered(Object.entries(fields))),
    };
  });
  return {
    shapes,
    exports: new Map(renumbered([...exports.keys()].map((name, index) => [name, indices[index]]))),
  };
}
