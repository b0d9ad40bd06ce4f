#!/usr/bin/env node
import { readRunArguments } from "./run/arguments.js";
import { inheritedOptions, launch } from "./run/launch.js";
import { WRONG_USAGE } from "./shared/exit-codes.js";

async function parseWithYargs(words: string[]): Promise<void> {
  const { parseCommandLine } = await import("./parser.js");
  await parseCommandLine(words);
}

/** Node has replaced what was not UTF-8. A script is to get the very bytes. */
async function exactly(words: string[]): Promise<string[]> {
  return words.some((word) => word.includes("\ufffd"))
    ? (await import("./run/exact-words.js")).exactWords(words)
    : words;
}

const [command, ...words] = process.argv.slice(2);
if (command === "run") {
  const { flags, script, options } = await readRunArguments(await exactly(words));
  if (options) launch(options, script);
  else await parseWithYargs(["run", ...flags, "--", ...script]);
} else if (command === "lua") {
  const given = (await import("./run/lua-arguments.js")).readLuaArguments(await exactly(words));
  if (given) launch(await inheritedOptions(), given.script, given.flags);
  else process.exitCode = WRONG_USAGE;
} else {
  await parseWithYargs(process.argv.slice(2));
}
