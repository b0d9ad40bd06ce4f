import { writeSync } from "node:fs";
import type { LuaFlags } from "../shared/options.js";
import { packageVersion } from "../shared/version.js";

const USAGE = `usage: moonlift-lua [options] [script [args]]
  -e CODE      run CODE
  -l NAME      require NAME, into the global of that name
  -l VAR=NAME  require NAME, into the global VAR
  -i           prompt after the script
  -v           show the version
  -E           ignore LUA_INIT, LUA_PATH and LUA_CPATH
  -W           turn warnings on
  --           end the options
  -            end the options, and run the standard input
`;

function refuse(problem: string): undefined {
  writeSync(2, `moonlift-lua: ${problem}\n${USAGE}`);
}

/** Reads the command line of `lua`. Gives nothing once it has reported a mistake. */
export function readLuaArguments(words: string[]): { flags: LuaFlags; script: string[] } | undefined {
  const script = [...words];
  const flags: LuaFlags = { words: [], steps: [], isInteractive: false, ignoresEnvironment: false };
  while (/^-./s.test(script[0] ?? "")) {
    const word = script.shift()!;
    if (word === "--") break;
    if (word[1] === "e" || word[1] === "l") {
      const value = word.length > 2 ? word.slice(2) : script.shift();
      if (value === undefined || (word.length === 2 && value[0] === "-"))
        return refuse(`'${word}' needs argument`);
      flags.steps.push([word[1], value]);
    } else if (word === "-W") flags.steps.push(["W", ""]);
    else if (word === "-E") flags.ignoresEnvironment = true;
    else if (word === "-v" || word === "-i") flags.version = packageVersion();
    else return refuse(`unrecognized option '${word}'`);
    if (word === "-i") flags.isInteractive = true;
  }
  flags.words = words.slice(0, words.length - script.length);
  return { flags, script };
}
