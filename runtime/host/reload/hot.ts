import type { Chunk } from "../../core/chunks/chunk.js";
import { connectedDefaultState } from "../modules/modules.js";
import { awaitChunk, awaitMain } from "../modules/top-level-await.js";
import { beginReload, moduleNames, reload } from "./reload.js";

/**
 * What modules call under a development server. After an edit, the server evaluates again the edited script's
 * module and each one on the way from there to the JavaScript that accepts the update.
 */

interface Script {
  chunk: Chunk;
  version: string;
  /** Each sets the exports of one evaluation of the module. Importers keep the one that they first got. */
  followers: ((chunk: Chunk) => void)[];
}

/** By chunk name. */
const scripts = /* @__PURE__ */ new Map<string, Script>();
const edited = /* @__PURE__ */ new Set<Script>();

/** The chunk to export: the earlier one, unless `version` shows that the script itself has changed. */
export function hotChunk(chunk: Chunk, version: string): Chunk {
  const { name, modules } = chunk.definition;
  const script = scripts.get(name);
  if (script === undefined) {
    scripts.set(name, { chunk, version, followers: [] });
  } else if (script.version === version) {
    script.chunk.definition.modules = modules;
    return script.chunk;
  } else {
    // It cannot be reloaded yet: in a cycle, a module that it requires is still to be evaluated.
    edited.add(Object.assign(script, { chunk, version }));
  }
  return chunk;
}

/** Reloads the edited scripts, then calls `follow`, and again after each later update of the module. */
export function followChunk(chunk: Chunk, follow: (chunk: Chunk) => void): void {
  for (const script of edited) {
    edited.delete(script);
    reloadChunk(script.chunk);
  }
  const { followers } = scripts.get(chunk.definition.name)!;
  followers.push(follow);
  for (const follower of followers) follower(chunk);
}

/** `awaitChunk` under a development server, where the new version of an edited script may await too. */
export async function awaitHotChunk(chunk: Chunk, isProgram?: boolean): Promise<void> {
  for (const script of edited) {
    const state = connectedDefaultState(script.chunk);
    edited.delete(script);
    if (!state.mains.has(script.chunk.definition.name)) {
      reloadChunk(script.chunk);
      continue;
    }
    const { main, values, finish, undo } = beginReload(state, script.chunk);
    const result = await awaitMain(state, main, values).catch((error) => {
      undo();
      throw error;
    });
    state.imported.set(script.chunk, finish(result));
  }
  return awaitChunk(chunk, isProgram);
}

/** It does not run a module that has not run before. */
function reloadChunk(chunk: Chunk): void {
  const state = connectedDefaultState(chunk);
  const { name } = chunk.definition;
  if (state.mains.has(name)) state.imported.set(chunk, reload(state, chunk));
  else for (const module of moduleNames(state, name)) state.bundled.set(module, chunk);
}
