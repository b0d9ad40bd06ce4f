#!/usr/bin/env node
import { readRunArguments } from "./run/arguments.js";
import { launch } from "./run/launch.js";

async function parseWithYargs(words: string[]): Promise<void> {
  const { parseCommandLine } = await import("./parser.js");
  await parseCommandLine(words);
}

const words = process.argv.slice(2);
if (words[0] === "run") {
  const { flags, script, options } = readRunArguments(words.slice(1));
  if (options) launch(options, script);
  else await parseWithYargs(["run", ...flags, "--", ...script]);
} else {
  await parseWithYargs(words);
}
