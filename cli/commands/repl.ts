import type { CommandModule } from "yargs";
import { startPrompt } from "../repl/prompt.js";
import { type SharedOptions, withSharedOptions } from "../shared/options.js";

export const replCommand: CommandModule<object, SharedOptions> = {
  command: "repl",
  describe: "Try Lua line by line",
  builder: withSharedOptions,
  handler: ({ lua, path, include, optimize }) => startPrompt({ lua, path, include, optimize }),
};
