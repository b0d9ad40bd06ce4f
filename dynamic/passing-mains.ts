import type { Library } from "../runtime/core/model/state.js";
import type { LuaFunction } from "../runtime/core/model/values.js";
import { anchorAt } from "./transient.js";

const KEPT = 1024;

/**
 * A state's main functions by name, for a host that gives every chunk a name of its own. Beyond the latest, a chunk
 * that was compiled at run time is remembered only while something holds it, one of its functions, or its result.
 */
class PassingMains extends Map<string, LuaFunction> {
  readonly #recent = new Set<string>();
  readonly #older = new Map<string, WeakRef<LuaFunction>>();
  readonly #holders = new WeakMap<object, LuaFunction>();
  #sweepAt = KEPT;

  override get(name: string): LuaFunction | undefined {
    return super.get(name) ?? this.#older.get(name)?.deref();
  }

  override has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  override set(name: string, main: LuaFunction): this {
    this.delete(name);
    super.set(name, main);
    if (anchorAt(main.site!)) this.#recent.add(name);
    if (this.#recent.size > KEPT) this.#loosen(this.#recent.values().next().value!);
    return this;
  }

  override delete(name: string): boolean {
    this.#recent.delete(name);
    return super.delete(name) || this.#older.delete(name);
  }

  override values(): MapIterator<LuaFunction> {
    const older = [...this.#older.values()].flatMap((main) => main.deref() ?? []);
    return [...older, ...super.values()].values();
  }

  #loosen(name: string): void {
    const main = super.get(name)!;
    this.delete(name);
    this.#older.set(name, new WeakRef(main));
    for (const holder of [anchorAt(main.site!), main.result])
      if (Object(holder) === holder) this.#holders.set(holder as object, main);
    if (this.#older.size < this.#sweepAt) return;
    for (const [each, weak] of this.#older) if (!weak.deref()) this.#older.delete(each);
    this.#sweepAt = KEPT + this.#older.size * 1.25;
  }
}

export const passingMainsLibrary: Library = {
  open(state) {
    const mains = new PassingMains();
    for (const [name, main] of state.mains) mains.set(name, main);
    Object.assign(state, { mains });
  },
};
