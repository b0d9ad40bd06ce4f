import type { Options } from "yargs";
import type { SharedOptions } from "./options.js";

/** Of a flag that is given twice, the later one counts. */
export function last(value: string | string[]): string {
  return Array.isArray(value) ? value[value.length - 1] : value;
}

export function choiceFlag(describe: string, choices: string[] | undefined, fallback?: string): Options {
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

/** The choices of `language` and `lua` are in options.ts: finding them loads a part of every language. */
export const sharedFlags: Record<keyof SharedOptions, Options> = {
  language: choiceFlag("The language of the scripts, whatever their extension", undefined),
  lua: choiceFlag("The dialect of Lua", undefined, "5.4"),
  "block-comments": { describe: "Take --[[ ]] for a comment in Lua 4.0 and before", type: "boolean" },
  path: listFlag("Where require looks first: a folder, or templates such as lib/?.lua"),
  include: listFlag("A glob of further modules, for require with a computed name"),
  optimize: choiceFlag(
    "What the JavaScript is tuned for; off turns the optimiser off, and readable is for people",
    ["speed", "size", "off", "readable"],
    "speed",
  ),
};
