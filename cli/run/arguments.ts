import type { Options } from "yargs";
import { debugFlag, last, listFlag, sharedFlags } from "../shared/flags.js";
import type { RunOptions } from "../shared/options.js";

export const runFlags: Record<keyof RunOptions, Options> = {
  e: listFlag("Code to run before the script"),
  entry: {
    describe: "The function that a TOOL script starts at",
    type: "string",
    requiresArg: true,
    coerce: last,
  },
  ...sharedFlags,
  debug: debugFlag,
};

export interface RunArguments {
  /** What comes before the script's name, with each flag of `run` joined to its value. */
  flags: string[];
  /** The script's name and its own arguments, which may look like flags. */
  script: string[];
  /** Absent if `flags` asks for help or holds a mistake. */
  options: RunOptions | undefined;
}

function flagNamed(word: string): { name: keyof RunOptions; value: string | undefined } | undefined {
  const [, name, value] = /^--([\w-]+)(?:=(.*))?$/s.exec(word) ?? /^-(e)(.+)?$/s.exec(word) ?? [];
  return Object.hasOwn(runFlags, name ?? "") ? { name: name as keyof RunOptions, value } : undefined;
}

async function namesLanguage(options: RunOptions): Promise<boolean> {
  const isDefault = options.language === undefined && options.lua === runFlags.lua.default;
  return isDefault || (await import("../shared/options.js")).namesKnownLanguage(options);
}

/**
 * Reads the arguments of `run` without yargs, which takes longer to import than a short script takes to
 * compile and run. Whatever needs a message is left for yargs, which has the same table of flags.
 */
export async function readRunArguments(words: string[]): Promise<RunArguments> {
  const script = [...words];
  const flags: string[] = [];
  const options = Object.fromEntries(Object.entries(runFlags).map(([name, flag]) => [name, flag.default]));
  let isWellFormed = true;
  while (/^-./s.test(script[0] ?? "")) {
    const word = script.shift()!;
    if (word === "--") break;
    const flag = flagNamed(word);
    if (flag && runFlags[flag.name].type === "boolean" && flag.value === undefined) {
      flags.push(word);
      options[flag.name] = true;
      continue;
    }
    const value = flag && (flag.value ?? script.shift());
    if (flag === undefined || value === undefined) {
      flags.push(word);
      isWellFormed = false;
      continue;
    }
    const { array, choices, type } = runFlags[flag.name];
    flags.push(`--${flag.name}=${value}`);
    options[flag.name] = array ? [...options[flag.name], value] : value;
    if (type === "boolean" || choices?.includes(value) === false) isWellFormed = false;
  }
  isWellFormed &&= await namesLanguage(options as RunOptions);
  return { flags, script, options: isWellFormed ? (options as RunOptions) : undefined };
}
