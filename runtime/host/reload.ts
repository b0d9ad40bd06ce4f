import { instantiate, type Chunk } from "../core/chunk.js";
import { NATIVE } from "../core/sites.js";
import type { State } from "../core/state.js";
import { rawGet, rawSet } from "../core/table.js";
import { isTable, type LuaFunction, type Table, type Value } from "../core/values.js";
import { bridgeOf, origins, type Origin } from "./bridge.js";
import { moduleNames } from "./default-state.js";
import { rawEntries } from "./entries.js";
import { Merge } from "./merge.js";
import { connectedDefaultState } from "./modules.js";
import { guarded } from "./script-functions.js";

/**
 * The new version runs from the top. Where it makes a table for a top-level variable, it is handed the old
 * one, emptied, so that old objects and new functions share it. Then the old data is put back.
 */

/** A hot update of an imported or required module. It does not run one that has not run before. */
export function reloadChunk(chunk: Chunk): void {
  const state = connectedDefaultState(chunk);
  const { name } = chunk.definition;
  if (state.imported.has(chunk)) return;
  if (!state.mains.has(name)) return void rebundle(state, chunk);
  state.imported.set(chunk, reload(state, chunk));
}

function rebundle(state: State, chunk: Chunk): string[] {
  const names = moduleNames(state, chunk.definition.name);
  for (const name of names) state.bundled.set(name, chunk);
  return names;
}

export function reload(state: State, chunk: Chunk): Value {
  const { name } = chunk.definition;
  const earlier = state.mains.get(name);
  const main = instantiate(state, chunk);
  const names = moduleNames(state, name);
  const modules = names.map((module) => rawGet(state.loaded, module));
  const imports = [...state.imported]
    .filter(([old]) => old.definition.name === name)
    .map(([, result]) => result);
  const oldResult = [earlier?.result, ...modules, ...imports].find((result) => result !== undefined);
  const merge = new Merge(name, reachableTables(state, [oldResult, ...valuesOf(earlier)]));
  let result: Value;
  try {
    result = guarded(state, () =>
      runAgain(state, merge, earlier, oldResult, () => main(NATIVE, ...names.slice(0, 1)) as Value, main),
    );
  } catch (caught) {
    merge.rollBack();
    if (earlier) state.mains.set(name, earlier);
    else state.mains.delete(name);
    throw caught;
  }
  for (const [key, variable] of main.variables ?? [])
    merge.compare(earlier?.variables?.get(key)?.get(), variable.get());
  merge.compare(oldResult, result);
  merge.apply();
  for (const [key, { get, set }] of main.variables ?? []) {
    const old = earlier?.variables?.get(key);
    set?.(old?.set ? merge.choose(old.get(), get(), true) : merge.replacement(get()));
  }
  main.result = result = isTable(oldResult) && isTable(result) ? merge.choose(oldResult, result) : result;
  for (const module of rebundle(state, chunk)) rawSet(state.loaded, module, result ?? true);
  replaceEverywhere(state, merge);
  return result;
}

function runAgain(
  state: State,
  merge: Merge,
  earlier: LuaFunction | undefined,
  oldResult: Value,
  run: () => Value,
  main: LuaFunction,
): Value {
  const isOtherModule = (table: Table): boolean =>
    table !== oldResult && rawEntries(state.loaded).some(([, module]) => module === table);
  const outer = state.reloading;
  state.reloading = (running, name, fresh) => {
    const old = running === main ? earlier?.variables?.get(name)?.get() : undefined;
    if (!isTable(old) || !isTable(fresh) || isOtherModule(old) || isOtherModule(fresh)) return fresh;
    return merge.reuse(old, fresh);
  };
  if (earlier) merge.watch(state.globals);
  try {
    return run();
  } finally {
    state.reloading = outer;
  }
}

function valuesOf(main: LuaFunction | undefined): Value[] {
  return [main?.result, ...[...(main?.variables?.values() ?? [])].map(({ get }) => get())];
}

/** All but those that only closures, coroutines and the host hold. */
function reachableTables(state: State, extras: Value[]): Set<Table> {
  const roots = [state.globals, state.loaded, ...state.imported.values(), ...extras];
  const tables = new Set([...roots, ...[...state.mains.values()].flatMap(valuesOf)].filter(isTable));
  for (const table of tables) {
    if (table.meta) tables.add(table.meta);
    for (const entry of rawEntries(table)) for (const part of entry) if (isTable(part)) tables.add(part);
  }
  return tables;
}

/** The functions that JavaScript holds and that a reload has already led elsewhere. */
function redirected(): Set<Origin> {
  return new Set();
}

function replaceEverywhere(state: State, merge: Merge): void {
  for (const table of reachableTables(state, [])) {
    table.meta = merge.replacement(table.meta) as Table | undefined;
    for (const [key, value] of rawEntries(table)) {
      if (merge.replacement(value) !== value) rawSet(table, key, merge.replacement(value));
    }
  }
  const { exported } = bridgeOf(state);
  const held = state.slot(redirected);
  for (const [old, fresh] of merge.functions) {
    const wrapper = exported.get(old);
    if (wrapper === undefined) continue;
    held.add(origins.get(wrapper)!);
    if (!exported.has(fresh)) exported.set(fresh, wrapper);
  }
  for (const origin of held) origin.value = merge.replacement(origin.value);
}
