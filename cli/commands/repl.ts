import type { CommandModule } from "yargs";
import { startPrompt } from "../repl/prompt.js";
import { sharedFlags } from "../shared/flags.js";
import { type SharedOptions, valuesOfFlags, withSharedOptions } from "../shared/options.js";

export const replCommand: CommandModule<object, SharedOptions> = {
  command: "repl",
  describe: "Try a language line by line",
  builder: withSharedOptions,
  handler: (read) => startPrompt(valuesOfFlags<SharedOptions>(sharedFlags, read)),
};
