/** A file finds its globals before any of it runs, so one that is missing rejects the whole file. */
import { raise } from "../../../core/calls/errors.js";
import { current } from "../../../core/model/current.js";
import { position, type Site } from "../../../core/model/sites.js";
import { rawGet } from "../../../core/tables/table.js";
import { type Global, machineOf } from "../model/machine.js";
import { isChangedInPlace, type Type, withArticle } from "../model/types.js";
import { type Dynamic, toDynamic, type Typed, zeroOf } from "../model/values.js";
import { convert, stored } from "./conversions.js";
import { fail, suggestion } from "./errors.js";

/** A class of their own lets V8 keep floats as doubles, which it changes in place. */
class FloatGlobal implements Global {
  readonly type = "float";
  value: Typed = 0;
}

/** For a console, where a name keeps its first type whatever a later line says. */
export function sharedGlobal(_site: Site, name: string, type: Type, size = 0): Global {
  const { globals, reloading } = machineOf();
  if (!globals.has(name)) {
    globals.set(name, type === "float" ? new FloatGlobal() : { type, value: zeroOf(type, size) });
    reloading?.add(name);
  }
  return globals.get(name)!;
}

/** The file has been compiled for this type. */
export function declareGlobal(site: Site, name: string, type: Type, size = 0): Global {
  const { globals, reloading } = machineOf();
  const old = globals.get(name)?.type ?? type;
  if (old !== type) {
    if (!reloading)
      fail(site, `'${name}' is ${withArticle(type)} here, but is already declared as ${withArticle(old)}`);
    globals.delete(name);
  }
  return sharedGlobal(site, name, type, size);
}

/** For a name that a host has put among the untyped globals of its state. */
export function untypedAdvice(name: string): string {
  const isUntyped = rawGet(current.state.globals, name) !== undefined;
  return isUntyped ? ": give it a type, with createContext of moonlift/tinscript" : "";
}

/** One that the host or an earlier file has declared. */
export function findGlobal(site: Site, name: string, column: number, hint?: string): Global {
  const { globals } = machineOf();
  const found = globals.get(name);
  if (found) return found;
  const advice = untypedAdvice(name) || (hint && `: ${hint}`) || suggestion(name, globals.keys());
  const place = position(site).replace(/ $/, `${column}: `);
  raise(
    `${place}unknown variable '${name}'${advice || ": it must be declared above, or by a file that has already run"}`,
    site,
  );
}

export function readGlobal(_site: Site, { type, value }: Global): Dynamic {
  return toDynamic(type, value);
}

export function writeGlobal(site: Site, global: Global, value: Dynamic): void {
  if (isChangedInPlace(global.type)) stored(site, global.value, value);
  else global.value = convert(site, value, global.type);
}

/** Whether the file runs from the top. A reload runs only its declarations. */
export function isFresh(): boolean {
  return machineOf().reloading === undefined;
}

/** Whether the global still needs its first value. */
export function isNewGlobal(_site: Site, name: string): boolean {
  return machineOf().reloading?.has(name) ?? true;
}
