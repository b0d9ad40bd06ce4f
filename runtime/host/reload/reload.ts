import { instantiate, type Chunk } from "../../core/chunks/chunk.js";
import { rawEntries } from "../../core/tables/entries.js";
import { NATIVE } from "../../core/model/sites.js";
import type { State } from "../../core/model/state.js";
import { linkMetatable } from "../../core/tables/metatables.js";
import { rawGet, rawSet } from "../../core/tables/table.js";
import { isTable, type LuaFunction, type Table, type Value } from "../../core/model/values.js";
import { makeAlias } from "./alias.js";
import { bridgeOf, origins, type Origin } from "../border/bridge.js";
import { Merge } from "./merge.js";
import { guarded } from "../border/script-functions.js";
import { initialTables, takeSnapshot, valuesOf, variablesOf, type Snapshot } from "./snapshot.js";

/**
 * The new version runs from the top. Then each table that it made is matched with the old one from the same
 * place, which takes its functions and stays in use.
 */
export function reload(state: State, chunk: Chunk): Value {
  const { main, values, finish, undo } = beginReload(state, chunk);
  let result: Value;
  try {
    result = guarded(state, () => main(NATIVE, ...values) as Value);
  } catch (caught) {
    undo();
    throw caught;
  }
  return finish(result);
}

/** A reload that waits for its caller to run `main`, which may take time. */
interface Reloading {
  main: LuaFunction;
  values: Value[];
  finish(result: Value): Value;
  undo(): void;
}

export function beginReload(state: State, chunk: Chunk): Reloading {
  const { name } = chunk.definition;
  const earlier = state.mains.get(name);
  const names = moduleNames(state, name);
  const imports = [...state.imported]
    .filter(([old]) => old.definition.name === name)
    .map(([, result]) => result);
  const oldResult = earlier?.result ?? imports[0] ?? rawGet(state.loaded, names[0]);
  const main = instantiate(state, chunk.definition.recompileForReload?.() ?? chunk);
  const { reloadItself } = main as LuaFunction & { reloadItself?: () => void };
  // A language that keeps nothing in tables has nothing to merge.
  if (reloadItself) {
    for (const module of names) state.bundled.set(module, chunk);
    return { main: () => void reloadItself(), values: [], finish: () => undefined, undo() {} };
  }
  const before = takeSnapshot([oldResult, ...valuesOf(earlier), ...rootsOf(state)]);

  function undo(): void {
    restore(before);
    if (earlier) state.mains.set(name, earlier);
    else state.mains.delete(name);
  }

  function finish(result: Value): Value {
    const initial = earlier && initialTables.get(earlier);
    const foreign = new Set(rawEntries(state.loaded).map(([, module]) => module));
    foreign.delete(oldResult);
    const merge = new Merge({ chunkName: name, before, initial, foreign });
    const oldVariables = variablesOf(earlier);
    for (const [key, { value }] of variablesOf(main)) merge.compare(oldVariables.get(key)?.value, value);
    merge.compare(oldResult, result);
    if (earlier) merge.apply(state.globals);
    shareVariables(earlier, main, merge);
    if (initialTables.has(main))
      initialTables.set(main, initialTablesAfter(initial?.size ? main : undefined, merge));
    main.result = result = merge.replacement(result);
    for (const module of names) {
      state.bundled.set(module, chunk);
      rawSet(state.loaded, module, result ?? true);
    }
    replaceEverywhere(state, merge);
    return result;
  }

  return { main, values: names.slice(0, 1), finish, undo };
}

/** The names that `require` knows the chunks of this name by. */
export function moduleNames(state: State, chunkName: string): string[] {
  return [...state.bundled].filter(([, chunk]) => chunk.definition.name === chunkName).map(([name]) => name);
}

function rootsOf(state: State): Value[] {
  return [
    state.globals,
    state.loaded,
    ...state.imported.values(),
    ...[...state.mains.values()].flatMap(valuesOf),
  ];
}

function restore(snapshot: Snapshot): void {
  for (const [table, { meta, entries }] of snapshot) {
    for (const [key] of rawEntries(table)) if (!entries.has(key)) rawSet(table, key, undefined);
    for (const [key, value] of entries) if (rawGet(table, key) !== value) rawSet(table, key, value);
    linkMetatable(table, meta);
  }
}

/** Old code may still be running, in a coroutine or a closure, so its variables come to stand for the new ones. */
function shareVariables(earlier: LuaFunction | undefined, main: LuaFunction, merge: Merge): void {
  const oldVariables = variablesOf(earlier);
  for (const [name, { value, isAssigned, cell }] of variablesOf(main)) {
    const old = oldVariables.get(name);
    if (cell === undefined) continue;
    cell.value = merge.replacement(isAssigned && old?.isAssigned ? old.value : value);
    if (old?.cell === undefined) continue;
    Object.defineProperty(old.cell, "value", {
      get: () => cell.value,
      set(next: Value) {
        cell.value = next;
      },
    });
  }
}

/** The initial tables of `main`, in terms of the old tables that stand for them. */
function initialTablesAfter(main: LuaFunction | undefined, merge: Merge): Snapshot {
  const snapshot: Snapshot = new Map();
  for (const [table, copy] of (main && initialTables.get(main)) ?? []) {
    for (const [key, value] of copy.entries) copy.entries.set(key, merge.replacement(value));
    const kept = merge.tables.get(table);
    if (kept || !snapshot.has(table)) snapshot.set(kept ?? table, copy);
  }
  return snapshot;
}

/** The functions that JavaScript holds and that a reload has already led elsewhere. */
function redirected(): Set<Origin> {
  return new Set();
}

function replaceEverywhere(state: State, merge: Merge): void {
  for (const main of state.mains.values()) {
    for (const { cell } of variablesOf(main).values()) if (cell) cell.value = merge.replacement(cell.value);
  }
  for (const [fresh, old] of merge.tables) makeAlias(fresh, old);
  for (const [table, { meta, entries }] of takeSnapshot(rootsOf(state))) {
    if (isTable(meta)) linkMetatable(table, merge.replacement(meta) as Table);
    for (const [key, value] of entries) {
      if (merge.replacement(value) !== value) rawSet(table, key, merge.replacement(value));
    }
  }
  const { exported } = bridgeOf(state);
  const held = state.slot(redirected);
  for (const [old, fresh] of merge.functions) {
    old.successor = fresh;
    const wrapper = exported.get(old);
    if (wrapper === undefined) continue;
    held.add(origins.get(wrapper)!);
    if (!exported.has(fresh)) exported.set(fresh, wrapper);
  }
  for (const origin of held) origin.value = merge.replacement(origin.value);
}

/** Reloads the modules below `chunk` that `state` has run in another version, innermost first. */
export function reloadRequired(state: State, chunk: Chunk, visited: Set<Chunk> = new Set([chunk])): void {
  for (const [name, module] of Object.entries(chunk.definition.modules?.() ?? {})) {
    if (visited.has(module)) continue;
    visited.add(module);
    reloadRequired(state, module, visited);
    const old = state.bundled.get(name);
    const { name: chunkName } = module.definition;
    if (old === module || old?.definition.name !== chunkName || chunkName[0] !== "@") continue;
    if (rawGet(state.loaded, name) === undefined) state.bundled.set(name, module);
    else reload(state, module);
  }
}
