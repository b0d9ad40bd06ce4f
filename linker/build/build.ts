import { join, relative, resolve } from "node:path";
import { safeJson } from "../../compiler/emit/quote.js";
import { declarationFiles, declarationNotice } from "../declaration-files.js";
import { BuildError, digest, readJson, readText } from "../files.js";
import { contentsOf } from "../folders.js";
import type { Summary } from "../linker.js";
import { refuseForeignFile } from "../ownership.js";
import { kindOf, relativePath } from "../paths.js";
import { sweep, writeAtomically } from "../writing.js";
import { compilerDigest, completeInstallation } from "./installation.js";
import { type Outcome, Project, type ProjectOptions } from "./project.js";

/** A script as the last build left it. */
interface Built extends Summary {
  name: string;
  outputDigest: string;
}

const recordName = ".moonlift-build.json";

function readRecord(output: string, compiler: string): Map<string, Built> {
  const record = readJson(join(output, recordName));
  return new Map(record.compiler === compiler ? Object.entries(record.scripts ?? {}) : []);
}

function claim(owners: Map<string, string>, path: string, script: string): void {
  const other = owners.get(path);
  if (other) {
    const [first, second, both] = [other, script, path].map((file) => relative(".", file));
    throw new BuildError(`${first} and ${second} would both be built to ${both}`);
  }
  owners.set(path, script);
}

/** Builds the entries and what they require into `folder`. If any script has an error, no file changes. */
export function build(options: ProjectOptions, folder: string): Outcome {
  const output = resolve(options.root ?? ".", folder);
  if ((kindOf(output) ?? "folder") !== "folder")
    throw new BuildError(`cannot write into ${folder}: it is a file, not a folder`);
  const project = new Project(options, output);
  const { linker, layout } = project;
  const compiler = compilerDigest();
  const record = readRecord(output, compiler);
  for (const built of record.values())
    linker.reader.remember(resolve(linker.resolver.home, built.name), built);
  const files = new Map<string, string>();
  const owners = new Map<string, string>();

  const outcome = project.traverse((script) => {
    const { file } = script;
    const paths = layout.paths(file);
    for (const path of paths) claim(owners, path, file);
    const key = relativePath(output, paths[0]);
    const location = layout.mapSource(file);
    const earlier = record.get(key);
    if (earlier && earlier.outputDigest === digest(location, ...paths.map((path) => readText(path) ?? ""))) {
      const links = linker.check(script, earlier);
      if (links) return { ...earlier, links, isReused: true };
    }
    const { modules, links, ...summary } = linker.compile(script);
    if (modules) {
      const texts = layout.texts(file, modules);
      paths.forEach((path, index) => files.set(path, texts[index]));
      // The places tried for a missing module may be absolute paths, which no output holds.
      if (summary.diagnostics.some(({ code }) => code === "module-not-found")) record.delete(key);
      else
        record.set(key, {
          ...summary,
          name: linker.resolver.displayName(file),
          outputDigest: digest(location, ...texts),
        });
    }
    return { ...summary, links };
  });
  if (outcome.hasErrors) return outcome;

  for (const path of files.keys()) refuseForeignFile(path);
  const installation = completeInstallation(output);
  files.set(join(output, recordName), `${safeJson({ compiler, scripts: Object.fromEntries(record) })}\n`);
  options.beforeWriting?.();
  for (const each of contentsOf(output).folders) sweep(each);
  writeAtomically(new Map([...installation.files, ...files]));
  installation.tidy();
  return { ...outcome, notices: [...outcome.notices, ...installation.notices] };
}

/** Writes only declarations, each beside its script, for a project that a bundler builds. */
export function buildDeclarations(options: ProjectOptions): Outcome {
  const project = new Project(options, resolve("."));
  const files = new Map<string, string>();
  const outcome = project.traverse((script) => {
    const { modules, ...result } = project.linker.compile(script);
    const { home } = project.linker.resolver;
    for (const file of modules ? declarationFiles(script.file, modules.declarations, home) : [])
      files.set(...file);
    return result;
  });
  if (outcome.hasErrors) return outcome;
  options.beforeWriting?.();
  writeAtomically(files);
  const notice = declarationNotice(outcome.scripts[0]);
  return notice ? { ...outcome, notices: [...outcome.notices, notice] } : outcome;
}
