import { type Dialect, luaDialects, type LuaVersion } from "../runtime/core/model/dialects.js";
import { DEBUG_MODE, type Reflection } from "../runtime/debug/reflection/format.js";
import { earlyDialect } from "../runtime/languages/early-lua/model/dialects.js";
import { type EarlyVersion, earlyVersions } from "../runtime/languages/early-lua/model/history.js";

/** The options that decide what code is made. */
export interface CodeOptions {
  /** The dialect of Lua. The default is `"5.4"`. */
  lua?: LuaVersion | EarlyVersion | (string & {});
  /** Whether `--[[ ]]` is a comment in Lua 4.0 and before, as in games that patched their Lua. */
  blockComments?: boolean;
  /** What the JavaScript is tuned for. The default is `"speed"`, and under a development server `"readable"`. */
  optimize?: Optimize | "readable";
  /** How functions are compiled for running in a coroutine, or under `runAsync`. The default is `"auto"`. */
  coroutines?: Coroutines;
  /** Whether the code counts its steps and memory, as a state with `limits` requires. */
  metered?: boolean;
  /** Whether `state.reload` can reach all of the code, at some cost in speed. Development servers set it. */
  reloadable?: boolean;
  /** With `false`, a bundle never holds the compiler, and `load` takes only the script's constant strings. */
  compiler?: boolean;
  /** Whether the code keeps a stack of its own, for hooks, locals and the debugger. It is several times slower. */
  debug?: boolean;
}

/** `off` trusts no inference and writes no fast path. `size` infers, but leaves each guard to a helper. */
export type Optimize = "speed" | "size" | "off";

/**
 * Each function has a second body, for coroutines.
 * - `auto`: it is short and slower, unless the program names `coroutine`, `scheduler` or `await`.
 * - `fast`: it is as fast as the first.
 * - `none`: there is none, and a yield through the function is an error.
 */
export type Coroutines = "auto" | "fast" | "none";

export const coroutineModes = ["auto", "fast", "none"];

/**
 * What code does for `state.reload`.
 * - `listed`: it tells the values of its shared variables, which costs a few bytes and no speed.
 * - `reloadable`: a reload can also set them, and redirect its functions.
 */
export type Reloading = "listed" | "reloadable";

const optimizeModes = ["speed", "size", "off", "readable"];

/** The name that the runtime exports a dialect under: `lua54`, or for another language's, its own name. */
export function dialectExport({ name }: Dialect): string {
  return name.replace(/^(\d)\.(\d)$/, "lua$1$2");
}

function refuse(option: string, value: unknown, choices: string[]): never {
  throw new TypeError(
    `The option "${option}" must be one of ${choices.join(", ")}, but is ${String(value)}.`,
  );
}

export function dialectNamed(name: string = "5.4"): Dialect {
  const found = luaDialects.find((dialect) => dialect.name === String(name)) ?? earlyDialect(String(name));
  if (found) return found;
  const names = [...earlyVersions, ...luaDialects.map((dialect) => dialect.name)];
  return refuse("lua", name, names);
}

export interface Settings {
  dialect: Dialect;
  optimize: Optimize;
  /** Whether a module is to read like its script. One that cannot is made as `optimize` says. */
  isReadable?: boolean;
  coroutines?: Coroutines;
  metered: boolean;
  reloading?: Reloading;
  withoutCompiler?: boolean;
  /** What scripts or a debugger may ask of the code's functions. */
  reflection?: Reflection;
}

/** Fills in the defaults. Throws a TypeError for a value that an option cannot have. */
export function settingsOf(options: CodeOptions): Settings {
  const {
    lua,
    optimize = "speed",
    coroutines = "auto",
    metered = false,
    reloadable,
    compiler,
    debug,
  } = options;
  if (!optimizeModes.includes(optimize)) refuse("optimize", optimize, optimizeModes);
  if (!coroutineModes.includes(coroutines)) refuse("coroutines", coroutines, coroutineModes);
  const dialect = dialectNamed(lua);
  return {
    dialect: options.blockComments && dialect.name < "5.0" ? { ...dialect, blockComments: true } : dialect,
    optimize: optimize === "readable" ? "speed" : optimize,
    isReadable: optimize === "readable" || undefined,
    coroutines,
    metered: Boolean(metered),
    reloading: reloadable ? "reloadable" : undefined,
    withoutCompiler: compiler === false,
    reflection: debug ? DEBUG_MODE : undefined,
  };
}
