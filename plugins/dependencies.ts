import type { Links } from "../linker/links.js";

/** The other files whose change or removal may change how a script compiles. */
export function filesRead({ dependencies, consulted, reached }: Links): string[] {
  const targets = dependencies.flatMap(({ kind, target }) => (kind === "package" ? [] : target));
  return [...new Set([...targets, ...consulted, ...reached])];
}

/** For a bundler that can also watch for a file that is not there yet. */
export function watchEveryFile(
  context: { addWatchFile(file: string): void },
  script: string,
  links: Links,
): void {
  for (const file of [script, ...filesRead(links), ...links.absent]) context.addWatchFile(file);
}

/** The part of webpack's loader interface through which a module stays in its cache for no longer than it is right. */
export interface DependencyTracker {
  addDependency(file: string): void;
  addMissingDependency(file: string): void;
  addContextDependency(folder: string): void;
}

export function trackDependencies(tracker: DependencyTracker, links: Links): void {
  for (const file of filesRead(links)) tracker.addDependency(file);
  for (const file of links.absent) tracker.addMissingDependency(file);
  for (const folder of links.includeFolders) tracker.addContextDependency(folder);
}
