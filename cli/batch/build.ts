import { errorsOf } from "../../compiler/diagnostics/diagnostic.js";
import { formatReport } from "../../compiler/needs/report.js";
import type { Coroutines } from "../../compiler/options.js";
import { build, buildDeclarations } from "../../linker/build/build.js";
import type { Outcome, ProjectOptions } from "../../linker/build/project.js";
import { watchProject } from "../../linker/build/watch.js";
import { BuildError } from "../../linker/files.js";
import { FAILURE } from "../shared/exit-codes.js";
import type { SharedOptions } from "../shared/options.js";
import { counted, printDiagnostics } from "../shared/report.js";
import { Progress } from "./progress.js";
import { holdSignals } from "./signals.js";

export interface BuildFlags extends SharedOptions {
  entries: string[];
  output?: string;
  watch?: boolean;
  module: string[];
  external: string[];
  builtin?: string[];
  coroutines?: Coroutines;
  metered?: boolean;
  debug?: boolean;
  compiler?: boolean;
  report?: boolean;
  declarationsOnly?: boolean;
}

function say(line: string): void {
  process.stderr.write(`${line}\n`);
}

function notify(message: string): void {
  say(`notice: ${message}`);
}

function report(
  { diagnostics, hasErrors, scripts, compiled, notices }: Outcome,
  output: string | undefined,
): void {
  printDiagnostics(diagnostics);
  if (diagnostics.length > 0) say("");
  for (const notice of notices) notify(notice);
  if (hasErrors) {
    return say(`${counted(errorsOf(diagnostics).length, "error")}; nothing was written`);
  }
  const modules = counted(scripts.length, "module");
  const unchanged = compiled < scripts.length ? ` (${scripts.length - compiled} unchanged)` : "";
  process.stdout.write(output ? `Built ${modules} into ${output}${unchanged}\n` : `Declared ${modules}\n`);
}

function buildOnce(options: ProjectOptions, flags: BuildFlags): Outcome | undefined {
  const { output } = flags;
  const progress = new Progress();
  const reporting = { ...options, onProgress: progress.report.bind(progress), beforeWriting: holdSignals };
  try {
    const outcome = output ? build(reporting, output) : buildDeclarations(reporting);
    progress.clear();
    report(outcome, output);
    if (flags.report && !outcome.hasErrors) process.stdout.write(formatReport(outcome.report));
    return outcome;
  } catch (error) {
    progress.clear();
    if (!(error instanceof BuildError)) throw error;
    say(`error: ${error.message}`);
    return undefined;
  }
}

function projectOptionsOf(flags: BuildFlags): ProjectOptions {
  const { entries, language, lua, optimize, coroutines, metered, debug, compiler } = flags;
  const { path, include, external, builtin, "block-comments": blockComments } = flags;
  const modules = Object.fromEntries(flags.module.map((mapping) => mapping.split(/=(.*)/s)));
  const code = { lua, blockComments, optimize, coroutines, metered, debug, compiler };
  return { ...code, entries, language, path, include, external, builtin, modules };
}

export function runBuild(flags: BuildFlags): void {
  const options = projectOptionsOf(flags);
  if (flags.watch) watchProject(options, () => buildOnce(options, flags), notify);
  else if (buildOnce(options, flags)?.hasErrors ?? true) process.exitCode = FAILURE;
}
