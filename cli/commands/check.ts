import type { Argv, CommandModule } from "yargs";
import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.js";
import { FAILURE } from "../shared/exit-codes.js";
import { choiceFlag } from "../shared/flags.js";
import { type SharedOptions, withSharedOptions } from "../shared/options.js";
import { counted, printDiagnostics } from "../shared/report.js";

interface CheckOptions extends SharedOptions {
  format: "text" | "json";
}

function summary(diagnostics: Diagnostic[], fileCount: number): string {
  const count = (severity: string): string =>
    counted(diagnostics.filter((diagnostic) => diagnostic.severity === severity).length, severity);
  return `${count("error")} and ${count("warning")} in ${counted(fileCount, "file")}`;
}

export const checkCommand: CommandModule<object, CheckOptions> = {
  command: "check",
  describe: "Report errors and likely mistakes, without running",
  // The files are not declared as a positional, because yargs would drop a lone `-` from it.
  builder: (parser) =>
    withSharedOptions(parser)
      .usage(
        "$0 check FILE...\n\nReports errors and likely mistakes. A FILE may be a folder, or - for standard input.",
      )
      .option("format", choiceFlag("How to report", ["text", "json"], "text"))
      .strict(false)
      .strictOptions()
      .check(
        ({ _: words, "--": rest }) => words.length > 1 || rest !== undefined || "Name a file to check",
      ) as Argv<CheckOptions>,
  async handler(flags) {
    const { _: words, "--": rest = [], include, format } = flags;
    const { checkFile, findScripts } = await import("../batch/check.js");
    const files = findScripts([...words.slice(1), ...(rest as string[])].map(String), include);
    if (files.length === 0) {
      process.stderr.write("moonlift: there are no scripts to check there\n");
      process.exitCode = FAILURE;
      return;
    }
    const diagnostics = files.flatMap((file) => checkFile(file, flags));
    if (diagnostics.some(({ severity }) => severity === "error")) process.exitCode = FAILURE;
    if (format === "json") {
      // The other fields serve `load` and the repl, and are not promised.
      const fields = ["severity", "code", "message", "file", "line", "column", "excerpt", "hint"];
      process.stdout.write(`${JSON.stringify(diagnostics, fields, 2)}\n`);
    } else if (diagnostics.length > 0) {
      printDiagnostics(diagnostics);
      process.stderr.write(`\n${summary(diagnostics, files.length)}\n`);
    }
  },
};
