import type { Argv, Options } from "yargs";
import type { Optimize } from "../../compiler/options.js";
import { languageDialects } from "../../runtime/languages/dialects.js";
import { earlyVersions } from "../../runtime/languages/early-lua/model/history.js";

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

/** Of a flag that is given twice, the later one counts. */
export function last(value: string | string[]): string {
  return Array.isArray(value) ? value[value.length - 1] : value;
}

export function choiceFlag(describe: string, choices: string[], fallback?: string): Options {
  return { describe, type: "string", choices, default: fallback, requiresArg: true, coerce: last };
}

/** It takes one value each time that it is given, so it never eats a file name. */
export function listFlag(describe: string): Options {
  return { describe, type: "string", array: true, nargs: 1, default: [], defaultDescription: "none" };
}

export const debugFlag: Options = {
  describe: "The debug mode: hooks, locals and exact stack levels, at several times the run time",
  type: "boolean",
};

export const sharedFlags: Record<keyof SharedOptions, Options> = {
  language: choiceFlag("The language of the scripts, whatever their extension", [
    "lua",
    ...Object.keys(languageDialects),
  ]),
  lua: choiceFlag("The dialect of Lua", [...earlyVersions, "5.1", "5.2", "5.3", "5.4", "5.5"], "5.4"),
  "block-comments": { describe: "Take --[[ ]] for a comment in Lua 4.0 and before", type: "boolean" },
  path: listFlag("Where require looks first: a folder, or templates such as lib/?.lua"),
  include: listFlag("A glob of further modules, for require with a computed name"),
  optimize: choiceFlag(
    "What the JavaScript is tuned for; off turns the optimiser off, and readable is for people",
    ["speed", "size", "off", "readable"],
    "speed",
  ),
};

export function withSharedOptions<Given>(parser: Argv<Given>): Argv<Given & SharedOptions> {
  return parser.options(sharedFlags) as Argv<Given> as Argv<Given & SharedOptions>;
}
