import { dirname, resolve } from "node:path";
import { watch } from "chokidar";
import { isScriptFile } from "../../compiler/languages.js";
import { asList } from "../options.js";
import { ancestors, isFolder } from "../paths.js";
import { foldersOf } from "./entries.js";
import type { Outcome, ProjectOptions } from "./project.js";

/** Editors save in several steps, and chokidar drops a second change within 50 ms of the first. */
const settlingTime = 60;

/**
 * Calls `rebuild` now, and whenever a script of the program changes or one appears that would belong to it.
 * `rebuild` gives nothing if it failed before it knew the program.
 */
export function watchProject(options: ProjectOptions, rebuild: () => Outcome | undefined): void {
  const root = resolve(options.root ?? ".");
  const watcher = watch([], {
    depth: 0,
    ignoreInitial: true,
    ignorePermissionErrors: true,
  });
  const watched = new Set<string>();
  const scripts = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  function update(): void {
    const outcome = rebuild();
    for (const script of outcome?.scripts ?? []) scripts.add(script);
    const patterns = [...options.entries, ...asList(options.include)];
    const folders = [...[...scripts, ...(outcome?.absent ?? [])].map(dirname), ...foldersOf(patterns, root)];
    for (const folder of new Set(folders)) {
      const existing = ancestors(folder).find(isFolder) as string;
      if (!watched.has(existing)) watcher.add(existing);
      watched.add(existing);
    }
  }

  watcher.on("all", (event, path) => {
    if (event === "unlinkDir") watched.delete(path);
    if (!event.endsWith("Dir") && !isScriptFile(path) && !scripts.has(path)) return;
    clearTimeout(timer);
    timer = setTimeout(update, settlingTime);
  });
  update();
}
