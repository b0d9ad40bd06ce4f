import yargs from "yargs";
import { buildCommand } from "./commands/build.js";
import { checkCommand } from "./commands/check.js";
import { replCommand } from "./commands/repl.js";
import { runCommand } from "./commands/run.js";
import { CLOSED_PIPE, WRONG_USAGE } from "./shared/exit-codes.js";
import { packageVersion } from "./shared/version.js";

class UsageError extends Error {}

function endQuietlyWhenUnread(stream: NodeJS.WriteStream): void {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
    process.exit(CLOSED_PIPE);
  });
}

export async function parseCommandLine(words: string[]): Promise<void> {
  [process.stdout, process.stderr].forEach(endQuietlyWhenUnread);
  const parser = yargs(words)
    .scriptName("moonlift")
    .usage("$0 COMMAND\n\nCompiles Lua to JavaScript, and runs it.")
    .parserConfiguration({ "populate--": true, "parse-positional-numbers": false, "dot-notation": false })
    .detectLocale(false)
    .command(runCommand)
    .command(buildCommand)
    .command(checkCommand)
    .command(replCommand)
    .demandCommand(1, "Name a command: run, build, check or repl")
    .recommendCommands()
    .strict()
    .version(packageVersion())
    .alias({ help: "h", version: "v" })
    .wrap(Math.min(process.stdout.columns || 100, 100))
    .fail((message, error) => {
      throw message ? new UsageError(message) : error;
    });
  try {
    await parser.parseAsync();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const { isScriptFile } = await import("../compiler/driver/languages.js");
    const advice = isScriptFile(words[0] ?? "") ? `moonlift run ${words[0]}` : "moonlift --help";
    process.stderr.write(`moonlift: ${error.message}\nTry: ${advice}\n`);
    process.exitCode = WRONG_USAGE;
  }
}
