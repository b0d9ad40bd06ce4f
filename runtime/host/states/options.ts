import { type Dialect, luaDialects, type LuaVersion } from "../../core/model/dialects.js";
import { dialectOfLanguage, languageDialects, type LanguageName } from "../../languages/dialects.js";
import type { Limits } from "../guards/limits.js";
import { earlyDialect } from "../../languages/early-lua/model/dialects.js";
import type { EarlyVersion } from "../../languages/early-lua/model/history.js";

export interface StateOptions {
  /** By default, that of the first chunk that runs. */
  lua?: LuaVersion | EarlyVersion;
  /** Whose numbers and first index JavaScript's values take. By default, that of the first chunk that runs. */
  language?: LanguageName;
  /** Functions, variables and classes for scripts. They win over the standard library's, and `null` removes one. */
  globals?: object;
  /** What `require` finds: compiled chunks, or JavaScript values. */
  modules?: object;
  /** Leaves out all that reaches beyond the state, so that scripts can touch only what they are given. */
  sandbox?: boolean;
  /** Chunks must then be compiled with `metered`. */
  limits?: Limits;
  /** Takes what `print` and `io.write` write, in place of the standard output. */
  output?: (text: string) => void;
  /** Takes what would go to the standard error. Without it, `output` takes warnings, and in a sandbox all of that. */
  errorOutput?: (text: string) => void;
}

/** A misspelt option must not leave a script without its sandbox or its limits. */
export function checkOptions(options: StateOptions): void {
  const types = {
    lua: "string",
    language: "string",
    globals: "object",
    modules: "object",
    sandbox: "boolean",
    limits: "object",
    output: "function",
    errorOutput: "function",
  };
  checkFields("options", options, types);
  checkFields("limits", options.limits ?? {}, { steps: "number", ms: "number", memory: "number" });
  for (const [name, amount] of Object.entries(options.limits ?? {})) {
    if (amount !== undefined && !(amount > 0))
      throw new RangeError(`limits.${name} must be above 0, not ${amount}`);
  }
}

function checkFields(owner: string, fields: object, types: Record<string, string>): void {
  if (typeof fields !== "object" || fields === null) throw new TypeError(`The ${owner} must be an object`);
  for (const [name, value] of Object.entries(fields)) {
    if (!Object.hasOwn(types, name)) {
      throw new TypeError(`'${name}' is not one of the ${owner}: ${Object.keys(types).join(", ")}`);
    }
    if (value !== undefined && (typeof value !== types[name] || value === null)) {
      throw new TypeError(`${owner}.${name} must be of type ${types[name]}`);
    }
  }
}

/** The dialect that the options choose, if they do. */
export function chosenDialect({ lua, language }: StateOptions): Dialect | undefined {
  if (language !== undefined && language !== "lua") {
    const dialect = dialectOfLanguage(language);
    if (dialect) return dialect;
    const names = ["lua", ...Object.keys(languageDialects)].map((name) => `"${name}"`).join(" or ");
    throw new RangeError(`language must be ${names}, not ${JSON.stringify(language)}`);
  }
  return (lua ?? language) === undefined ? undefined : luaDialect(lua ?? "5.4");
}

export function luaDialect(version: LuaVersion | EarlyVersion): Dialect {
  const dialect = luaDialects.find(({ name }) => name === version) ?? earlyDialect(version);
  if (dialect === undefined)
    throw new RangeError(`lua must be a version from "2.2" to "5.5", not ${JSON.stringify(version)}`);
  return dialect;
}
