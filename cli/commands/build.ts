import type { Argv, CommandModule } from "yargs";
import { builtinNames } from "../../compiler/builtin-modules.js";
import { coroutineModes } from "../../compiler/options.js";
import type { BuildFlags } from "../batch/build.js";
import { choiceFlag, debugFlag, last, listFlag } from "../shared/flags.js";
import { withSharedOptions } from "../shared/options.js";

const usage = `$0 build ENTRY... -o DIR

Compiles each ENTRY, and what it requires, to ES modules with source maps and declarations. An ENTRY is a file, a folder or a glob.`;

function checkFlags({ entries, output, declarationsOnly, module }: BuildFlags): true | string {
  if (entries.length === 0) return "Name a file to build";
  if (!output && !declarationsOnly) return "Name the output folder with -o";
  if (output && declarationsOnly) return "--declarations-only writes beside the scripts, so it takes no -o";
  const malformed = module.find((mapping) => !/^[^=]+=./.test(mapping));
  return malformed === undefined || `--module takes NAME=SPECIFIER, not ${malformed}`;
}

export const buildCommand: CommandModule<object, BuildFlags> = {
  command: "build [entries..]",
  describe: "Compile scripts, and what they require, to JavaScript",
  builder: (parser) =>
    (
      withSharedOptions(parser)
        .usage(usage)
        .positional("entries", { type: "string", array: true, default: [], hidden: true })
        .options({
          output: {
            alias: "o",
            describe: "The folder to write into",
            type: "string",
            requiresArg: true,
            coerce: last,
          },
          watch: { alias: "w", describe: "Build again whenever a script changes", type: "boolean" },
          module: listFlag("NAME=SPECIFIER: the JavaScript file or package that require gives for NAME"),
          external: listFlag("A module that the host supplies at run time"),
          builtin: {
            ...listFlag("A built-in module to bundle even where it is only optional"),
            choices: builtinNames,
          },
          coroutines: choiceFlag(
            "Code in coroutines: fast where the program names them, always fast, or left out",
            coroutineModes,
            "auto",
          ),
          metered: { describe: "Count steps and memory, as a state with limits requires", type: "boolean" },
          compiler: { describe: "With --no-compiler, load takes only constant strings", type: "boolean" },
          report: {
            describe: "List what is in the output, and the line that brought it in",
            type: "boolean",
          },
          debug: debugFlag,
          "declarations-only": { describe: "Only write NAME.lua.d.ts beside each script", type: "boolean" },
        }) as unknown as Argv<BuildFlags>
    )
      .middleware((flags) => void flags.entries.push(...((flags["--"] ?? []) as string[])), true)
      .check(checkFlags),
  async handler(flags) {
    const { runBuild } = await import("../batch/build.js");
    runBuild(flags);
  },
};
