/** Running a file: from the host, again after an edit, or by `Exec` and `Include`. */
import { firstValue, noResults } from "../../../core/calls/results.js";
import { type Chunk, instantiate } from "../../../core/chunks/chunk.js";
import { current } from "../../../core/model/current.js";
import type { LoadedChunk } from "../../../core/model/definition.js";
import type { Dialect } from "../../../core/model/dialects.js";
import { NATIVE, placeOf, type Site } from "../../../core/model/sites.js";
import type { State } from "../../../core/model/state.js";
import { type Resumable, start } from "../../../core/model/suspension.js";
import type { LuaFunction, Result } from "../../../core/model/values.js";
import { rawSet } from "../../../core/tables/table.js";
import { tinScriptDialect } from "../dialect.js";
import { machineOf } from "../model/machine.js";
import { contain, fail } from "./errors.js";

/** The key of `state.slot`. */
function runningFiles(): Set<string> {
  return new Set();
}

function adaptMain(state: State, { definition: { name } }: LoadedChunk, main: LuaFunction): LuaFunction {
  const machine = machineOf(state);
  const running = state.slot(runningFiles);

  function* run(site: Site, isReload: boolean): Resumable {
    const [outer, isNested] = [machine.reloading, running.has(name)];
    machine.reloading = isReload && machine.files.has(name) ? new Set() : undefined;
    if (!machine.files.has(name)) machine.files.set(name, false);
    running.add(name);
    try {
      return firstValue(yield main(site)) ?? noResults(site);
    } finally {
      machine.reloading = outer;
      if (!isNested) running.delete(name);
    }
  }

  const reloadItself = (): Result => start(NATIVE, run(NATIVE, true));
  return Object.assign((site: Site) => start(site, run(site, false)), { reloadItself });
}

/** The dialect of compiled chunks. */
export const tinscript: Dialect = /* @__PURE__ */ (() => ({ ...tinScriptDialect, adaptMain }))();

/** One that was linked or that the host gave; else a file in the working folder, or beside the caller. */
function chunkAt(site: Site, path: string): LoadedChunk {
  const { bundled, sandboxed } = current.state;
  const { compileFile } = machineOf();
  if (bundled.has(path)) return bundled.get(path)!;
  if (!compileFile || sandboxed)
    fail(site, `cannot open ${path}: it is neither bundled nor among the host's modules`);
  const folder = /^@(.*[/\\])/s.exec(placeOf(site)?.table.name ?? "")?.[1];
  return compileFile(site, folder && !/^([/\\]|\w:)/.test(path) ? [path, folder + path] : [path]);
}

export function compileFile(site: Site, path: string): Result {
  return contain(site, () => chunkAt(site, path));
}

export function runFile(site: Site, path: string, isInclude: boolean): Result {
  const { state } = current;
  const { files, reloading } = machineOf();
  return contain(site, () => {
    const chunk = chunkAt(site, path);
    const { name } = chunk.definition;
    const isLoaded = files.get(name) || state.slot(runningFiles).has(name);
    if (reloading ? files.has(name) : isInclude && isLoaded) return undefined;
    // A reload looks here for the files that have run.
    rawSet(state.loaded, path, true);
    return instantiate(state, chunk as Chunk)(site);
  });
}
