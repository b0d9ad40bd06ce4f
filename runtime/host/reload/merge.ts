import { Coroutine } from "../../core/model/coroutine.js";
import { functionInfo } from "../../core/model/sites.js";
import { linkMetatable } from "../../core/tables/metatables.js";
import { rawSet } from "../../core/tables/table.js";
import { isTable, Userdata, type LuaFunction, type Table, type Value } from "../../core/model/values.js";
import { cached } from "../border/bridge.js";
import { copyOf, type Copy, type Snapshot } from "./snapshot.js";

type Part = Table | LuaFunction;

export interface History {
  chunkName: string;
  /** Every table from just before the new version ran. */
  before: Snapshot;
  /** The tables as the old version's top level left them, if that is known. */
  initial: Snapshot | undefined;
  /** Tables that are not this chunk's to change. */
  foreign: Set<Value>;
}

/** Joins what a new version of a chunk made to what the old one left: new functions, old tables, old data. */
export class Merge {
  /** The new version of each old function. */
  readonly functions = new Map<LuaFunction, LuaFunction>();
  /** The old table that stands for each new one. */
  readonly tables = new Map<Table, Table>();
  /** For each new function or table, the old ones that were found in the same places. */
  readonly #candidates = new Map<Part, Set<Part>>();
  /** Items of lists that the program has changed, and their parts. A new run may well make others. */
  readonly #inPlay = new Set<Table>();
  readonly #unexplored: [old: Table, fresh: Table][] = [];
  readonly #existing = new Set<Value>();

  constructor(private readonly history: History) {
    for (const [table, { entries }] of history.before) {
      this.#existing.add(table);
      for (const value of entries.values()) if (typeof value === "function") this.#existing.add(value);
    }
  }

  /** Notes that `fresh` was found where `old` had been. */
  compare(old: Value, fresh: Value): void {
    if (old === fresh || this.#existing.has(fresh) || this.history.foreign.has(old)) return;
    const areTables = isTable(old) && isTable(fresh) && !this.history.foreign.has(fresh);
    if (!areTables && !(this.#isOwn(old) && this.#isOwn(fresh))) return;
    const candidates = cached(this.#candidates, fresh as Part, () => new Set());
    if (areTables && !candidates.has(old)) this.#unexplored.push([old, fresh]);
    candidates.add(old as Part);
  }

  apply(globals: Table): void {
    this.#unexplored.push([globals, globals]);
    // The top level may also have stored functions in the tables of other modules.
    for (const [table, { entries }] of this.history.before) {
      for (const [key, value] of table === globals ? [] : copyOf(table).entries) {
        if (typeof value === "function") this.compare(entries.get(key), value);
      }
    }
    for (const [old, fresh] of this.#unexplored) this.#explore(old, fresh);
    this.#match();
    this.#join(globals, globals);
    for (const [fresh, old] of this.tables) this.#join(old, fresh);
  }

  replacement(value: Value): Value {
    return this.functions.get(value as LuaFunction) ?? this.tables.get(value as Table) ?? value;
  }

  #isOwn(value: Value): boolean {
    return typeof value === "function" && functionInfo(value)?.table.name === this.history.chunkName;
  }

  #current(table: Table): Copy {
    return this.history.before.get(table) ?? copyOf(table);
  }

  #initial(table: Table): Copy | undefined {
    return this.#inPlay.has(table) ? undefined : this.history.initial?.get(table);
  }

  #hasChanged(table: Table, counts: (key: Value) => boolean): boolean {
    const [now, then] = [this.#current(table).entries, this.#initial(table)?.entries];
    return (
      !then || [...now.keys(), ...then.keys()].some((key) => counts(key) && now.get(key) !== then.get(key))
    );
  }

  #explore(old: Table, fresh: Table): void {
    const [now, then] = [this.#current(old), this.#initial(old)];
    this.compare(now.meta, fresh.meta);
    for (const [key, value] of copyOf(fresh).entries) {
      const held = then?.entries.get(key) ?? now.entries.get(key);
      if (isTable(held) && (this.#inPlay.has(old) || (isIndex(key) && this.#hasChanged(held, () => true)))) {
        this.#inPlay.add(held);
      }
      if (value !== now.entries.get(key)) this.compare(held, value);
    }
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
      const old = [...candidates].find((candidate) => !taken.has(candidate));
      if (old === undefined) continue;
      taken.add(old);
      if (typeof old === "function") this.functions.set(old, fresh as LuaFunction);
      else this.tables.set(fresh as Table, old);
    }
  }

  /** A value stays, unless it is known that the program has never changed it. */
  #join(old: Table, fresh: Table): void {
    const [now, then, made] = [this.#current(old), this.#initial(old), copyOf(fresh)];
    const isListInUse = this.#hasChanged(old, isIndex);
    for (const key of new Set([...made.entries.keys(), ...now.entries.keys()])) {
      const [value, offered] = [now.entries.get(key), made.entries.get(key)];
      const isUntouched = then ? value === then.entries.get(key) : value === undefined;
      const isData =
        typeof key === "object" ||
        value instanceof Coroutine ||
        value instanceof Userdata ||
        (isIndex(key) && isListInUse && typeof offered !== "function");
      rawSet(old, key, this.replacement(isUntouched && !isData ? offered : value));
    }
    linkMetatable(old, this.replacement(now.meta ?? made.meta) as Table | undefined);
  }
}

function isIndex(key: Value): boolean {
  return typeof key === "number";
}
