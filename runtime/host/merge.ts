import { functionInfo } from "../core/sites.js";
import { newTable, rawGet, rawSet } from "../core/table.js";
import { isTable, type LuaFunction, type Table, type Value } from "../core/values.js";
import { cached } from "./bridge.js";
import { rawEntries } from "./entries.js";

type Part = Table | LuaFunction;

/** Joins what a new version of a chunk made to what the old one left: new functions, old tables, old data. */
export class Merge {
  /** The new version of each old function. */
  readonly functions = new Map<LuaFunction, LuaFunction>();
  /** The old table that stands for each new one. */
  readonly #tables = new Map<Table, Table>();
  /** Old tables that the new version writes to, each with a copy from before. */
  readonly #copies = new Map<Table, Table>();
  /** For each new function or table, the old ones that were found in the same places. */
  readonly #candidates = new Map<Part, Set<Part>>();
  readonly #unexplored: [old: Table, fresh: Table][] = [];

  constructor(
    private readonly chunkName: string,
    private readonly existing: Set<Table>,
  ) {}

  watch(table: Table): void {
    this.#copies.set(table, fill(newTable(), table));
  }

  /** Makes `old` look like `fresh`, to be used in its place. */
  reuse(old: Table, fresh: Table): Table {
    if (this.existing.has(fresh) || this.#copies.has(old)) return fresh;
    if (this.#tables.has(fresh)) return this.#tables.get(fresh)!;
    this.watch(old);
    this.#tables.set(fresh, old);
    return fill(old, fresh);
  }

  rollBack(): void {
    for (const [table, copy] of this.#copies) fill(table, copy);
  }

  /** Notes that `fresh` was found where `old` had been. */
  compare(old: Value, fresh: Value): void {
    const areTables = isTable(old) && isTable(fresh) && !this.existing.has(fresh);
    if (old === fresh || !(areTables || (this.#isOwn(old) && this.#isOwn(fresh)))) return;
    const candidates = cached(this.#candidates, fresh as Part, () => new Set());
    if (candidates.has(old as Part)) return;
    candidates.add(old as Part);
    if (areTables) this.#unexplored.push([this.#copies.get(old) ?? old, fresh]);
  }

  #isOwn(value: Value): boolean {
    return typeof value === "function" && functionInfo(value)?.table.name === this.chunkName;
  }

  apply(): void {
    for (const [table, copy] of this.#copies) this.#unexplored.push([copy, table]);
    for (const [old, fresh] of this.#unexplored) {
      this.compare(old.meta, fresh.meta);
      for (const [key, value] of rawEntries(fresh)) this.compare(rawGet(old, key), value);
    }
    this.#match();
    for (const [table, copy] of this.#copies) fill(table, this.#join(copy, table));
    for (const [fresh, old] of this.#tables) this.#join(old, fresh);
  }

  /**
   * A field such as `current = scenes.menu` may since have moved on to `scenes.play`, and must not make one
   * the new version of the other. So those with the fewest candidates choose first.
   */
  #match(): void {
    const taken = new Set<Part>();
    for (const [fresh, candidates] of [...this.#candidates].sort(
      ([, one], [, other]) => one.size - other.size,
    )) {
      const old = [...candidates].find(
        (candidate) => !taken.has(candidate) && !this.#copies.has(candidate as Table),
      );
      if (old === undefined || this.#tables.has(fresh as Table)) continue;
      taken.add(old);
      if (typeof old === "function") this.functions.set(old, fresh as LuaFunction);
      else this.#tables.set(fresh as Table, old);
    }
  }

  /** Items that are missing from a list have been used up, so only its functions are added again. */
  #join(old: Table, fresh: Table): Table {
    for (const [key, value] of rawEntries(fresh)) {
      if (typeof key === "string" || typeof value === "function")
        rawSet(old, key, this.choose(rawGet(old, key), value));
    }
    old.meta = this.choose(old.meta, fresh.meta) as Table | undefined;
    return old;
  }

  /** What a place is to hold. A nil there gives way to the new value, unless `keepsNil`. */
  choose(old: Value, fresh: Value, keepsNil = false): Value {
    return this.replacement(old === undefined && !keepsNil ? fresh : old);
  }

  replacement(value: Value): Value {
    return this.functions.get(value as LuaFunction) ?? this.#tables.get(value as Table) ?? value;
  }
}

/** Gives `table` the contents and the metatable of `source`. */
function fill(table: Table, source: Table): Table {
  for (const [key] of rawEntries(table)) if (rawGet(source, key) === undefined) rawSet(table, key, undefined);
  for (const [key, value] of rawEntries(source)) rawSet(table, key, value);
  table.meta = source.meta;
  return table;
}
