import type { CommandModule } from "yargs";
import { startPrompt } from "../repl/prompt.js";
import { type SharedOptions, withSharedOptions } from "../shared/options.js";

export const replCommand: CommandModule<object, SharedOptions> = {
  command: "repl",
  describe: "Try a language line by line",
  builder: withSharedOptions,
  handler: ({ language, lua, path, include, optimize }) =>
    startPrompt({ language, lua, path, include, optimize }),
};
