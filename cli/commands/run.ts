import type { Argv, CommandModule } from "yargs";
import { runFlags } from "../run/arguments.js";
import { launch } from "../run/launch.js";
import { languageChoices, type RunOptions, valuesOfFlags } from "../shared/options.js";

export const runCommand: CommandModule<object, RunOptions> = {
  command: "run",
  describe: "Run a script, as lua would",
  builder: (parser) =>
    parser
      .usage(
        "$0 run [-e CODE] FILE [ARG...]\n\nRuns a script, as lua would. Flags go before FILE, and - is standard input.",
      )
      .options(runFlags)
      .choices(languageChoices)
      .example("$0 run game.lua --level 2", "The script gets --level and 2 in arg")
      .example("$0 run -e 'print(2^10)'", "Run one line")
      .strictCommands(false)
      .strict(false)
      .strictOptions() as Argv as Argv<RunOptions>,
  handler(read) {
    const { _: words, "--": rest = [] } = read;
    return launch(
      valuesOfFlags<RunOptions>(runFlags, read),
      [...words.slice(1), ...(rest as string[])].map(String),
    );
  },
};
