import type { Argv, Options } from "yargs";
import type { Optimize } from "../../compiler/options.js";
import { luaDialects } from "../../runtime/core/model/dialects.js";
import { languageDialects } from "../../runtime/languages/dialects.js";
import { earlyVersions } from "../../runtime/languages/early-lua/model/history.js";
import { sharedFlags } from "./flags.js";

export interface SharedOptions {
  /** By default each file's extension decides. */
  language?: string;
  lua: string;
  "block-comments"?: boolean;
  path: string[];
  include: string[];
  optimize: Optimize;
}

export interface RunOptions extends SharedOptions {
  /** Code to run before the script. */
  e: string[];
  debug?: boolean;
  /** The function to start at, in a language whose files only define functions. */
  entry?: string;
}

/** What the flags of `lua` itself ask for. */
export interface LuaFlags {
  /** As they were given. */
  words: string[];
  /** Each `-e`, `-l` and `-W`, in order. */
  steps: [flag: "e" | "l" | "W", value: string][];
  /** Moonlift's, if it is to be shown. */
  version?: string;
  isInteractive: boolean;
  ignoresEnvironment: boolean;
}

/** What `run` is asked to do. */
export interface Invocation {
  options: RunOptions;
  /** What `arg` holds before the script's name: a command that takes the flags of `lua`, and any that it was given. */
  command: string[];
  /** The script's name and its own arguments. Empty if there is only `-e`. */
  script: string[];
  /** Whether the standard input is the script, because nothing else was given. */
  readsInput?: boolean;
  luaFlags?: LuaFlags;
}

export const languageChoices = {
  language: ["lua", ...Object.keys(languageDialects)],
  lua: [...earlyVersions, ...luaDialects.map(({ name }) => name)],
};

export function namesKnownLanguage({ language = "lua", lua }: SharedOptions): boolean {
  return languageChoices.language.includes(language) && languageChoices.lua.includes(lua);
}

export function withSharedOptions<Given>(parser: Argv<Given>): Argv<Given & SharedOptions> {
  return parser.options(sharedFlags).choices(languageChoices) as Argv<Given> as Argv<Given & SharedOptions>;
}

/** The values of these flags alone, from all that yargs has read. */
export function valuesOfFlags<Values>(flags: Record<keyof Values, Options>, read: NoInfer<Values>): Values {
  const names = Object.keys(flags) as (keyof Values)[];
  return Object.fromEntries(names.map((name) => [name, read[name]])) as Values;
}
