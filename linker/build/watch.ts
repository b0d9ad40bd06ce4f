import { type FSWatcher, statSync, watch } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { isScriptFile } from "../../compiler/driver/languages.js";
import { causeOf } from "../files.js";
import { asList } from "../options.js";
import { ancestors, isFile, isFolder } from "../paths.js";
import { foldersOf } from "./entries.js";
import type { Outcome, ProjectOptions } from "./project.js";

/** Editors save in several steps. */
const settlingTime = 40;

/**
 * Calls `rebuild` now, and whenever a script of the program changes or one appears that would belong to it.
 * `rebuild` gives nothing if it failed before it knew the program.
 */
export function watchProject(
  options: ProjectOptions,
  rebuild: () => Outcome | undefined,
  warn: (message: string) => void,
): void {
  const root = resolve(options.root ?? ".");
  const patterns = [...options.entries, ...asList(options.include)];
  /** Folders are watched, not files, because editors replace a file to save it. */
  const watchers = new Map<string, FSWatcher>();
  let files = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(update, settlingTime);
  }

  /** A folder that is still to be made is watched from above. */
  function unwatchedFolders(): Set<string> {
    const folders = new Set([...[...files].map(dirname), ...foldersOf(patterns, root)]);
    const existing = [...folders].map((folder) => ancestors(folder).find(isFolder) as string);
    return new Set(existing.filter((folder) => !watchers.has(folder)));
  }

  function notice(folder: string, path: string): void {
    // Its watcher would see nothing of a new folder with the same name.
    const removed = [folder, path].filter((each) => watchers.has(each) && !isFolder(each));
    for (const each of removed) {
      watchers.get(each)?.close();
      watchers.delete(each);
    }
    const isWanted = isFolder(path) ? unwatchedFolders().size > 0 : isScriptFile(path) || files.has(path);
    if (isWanted || removed.length > 0) schedule();
  }

  function watchFolder(folder: string): void {
    try {
      const watcher = watch(folder, (_event, name) =>
        name ? notice(folder, join(folder, name)) : schedule(),
      );
      watchers.set(folder, watcher.on("error", schedule));
    } catch (error) {
      warn(`cannot watch the folder ${relative(".", folder) || "."}: ${causeOf(error)}`);
    }
  }

  function update(): void {
    const start = Date.now();
    const outcome = rebuild();
    if (outcome) files = new Set(outcome.watched);
    const added = unwatchedFolders();
    for (const folder of added) watchFolder(folder);
    const wasMissed = (file: string): boolean => isFile(file) && statSync(file).ctimeMs >= start;
    if (added.size > 0 && [...files].some(wasMissed)) schedule();
  }

  update();
}
