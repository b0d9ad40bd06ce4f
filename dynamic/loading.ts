import { openFile, releaseWeakTargets } from "#platform";
import { luaLanguage } from "../compiler/languages/lua/language.js";
import type { Optimize } from "../compiler/options.js";
import { Chunk, instantiate } from "../runtime/core/chunks/chunk.js";
import { current } from "../runtime/core/model/current.js";
import { lua54 } from "../runtime/core/model/dialects.js";
import { allocate, meter, spend } from "../runtime/core/model/meter.js";
import { shortSource } from "../runtime/core/model/sites.js";
import type { State } from "../runtime/core/model/state.js";
import { decodeText, encodeText } from "../runtime/core/model/text.js";
import type { LuaFunction } from "../runtime/core/model/values.js";
import { loadedStrings } from "../runtime/lib/debug/functions.js";
import { LuaFile } from "../runtime/lib/io/file.js";
import { openFiles } from "../runtime/lib/io/open-files.js";
import { attempt } from "../runtime/lib/system-results.js";
import { SystemError } from "../runtime/platform/system.js";
import type { ChunkSource } from "./chunk-cache.js";

/** How a state compiles. */
export interface Loading {
  chunkOf: ChunkSource;
  optimize: Optimize;
}

/** The key of `state.slot`. The library that uses it fills it in. */
export function loading(): Loading {
  return { chunkOf: undefined as never, optimize: "speed" };
}

/** What compiling one byte of source is charged against limits. */
const STEPS_PER_BYTE = 100;
const MEMORY_PER_BYTE = 128;
/** Even an empty source costs as much to compile as this many bytes. */
const FIXED_BYTES = 20;

export function chargeCompiling(bytes: string, name = bytes): void {
  const size = bytes.length + FIXED_BYTES;
  spend(STEPS_PER_BYTE * size);
  allocate(MEMORY_PER_BYTE * size + (name === bytes ? 0 : 4 * name.length));
}

/** The main function of a chunk, or Lua's message for why there is none. */
export function loadBytes(
  bytes: string,
  chunkName: string,
  mode: string,
  fileName?: string,
): LuaFunction | string {
  chargeCompiling(bytes, chunkName);
  allocate(mode.length);
  const isBinary = (fileName === undefined ? /^\x1b/ : /^(?:\xef\xbb\xbf)?(?:#[^\n]*\n)?\x1b/).test(bytes);
  const kind = isBinary ? "binary" : "text";
  if (!mode.includes(kind[0])) return `attempt to load a ${kind} chunk (mode is '${mode}')`;
  if (isBinary) {
    const name = chunkName[0] === "\x1b" ? "binary string" : chunkName.replace(/^[@=]/, "");
    return `${name}: bad binary format (precompiled chunks are not available in Moonlift)`;
  }
  const { state } = current;
  const { chunkOf, optimize } = state.slot(loading);
  const chunk = chunkOf({
    bytes,
    chunkName,
    fileName,
    language: luaLanguage,
    // The state may have begun with a chunk of another language.
    dialect: state.dialect.conversion ? lua54 : state.dialect,
    optimize,
    metered: meter.limited,
  });
  if (chunk instanceof Chunk)
    return chunkName[0] === "@" ? instantiate(state, chunk) : instantiateString(state, chunk);
  if (chunk.luaMessage !== undefined && chunk.luaLine === undefined) return chunk.luaMessage;
  return `${shortSource(chunkName)}:${chunk.luaLine ?? chunk.line}: ${chunk.luaMessage ?? encodeText(chunk.message)}`;
}

const LOADS_PER_RELEASE = 1024;
let loads = 0;

function instantiateString(state: State, chunk: Chunk): LuaFunction {
  const main = instantiate(state, chunk);
  state.slot(loadedStrings).set(chunk.sites, new WeakRef(main));
  if (++loads % LOADS_PER_RELEASE === 0) releaseWeakTargets();
  return main;
}

/** `loadBytes` for a file, or without a name for the standard input. */
export function loadFile(name: string | undefined, mode: string): LuaFunction | string {
  const shown = name ?? "stdin";
  const file =
    name === undefined
      ? current.state.slot(openFiles).standard.stdin.payload
      : attempt(() => new LuaFile(openFile(name, "r"), "r"));
  if (file instanceof SystemError) return `cannot open ${shown}: ${file.message}`;
  try {
    const bytes = attempt(() => file.read(Infinity));
    if (bytes instanceof SystemError) return `cannot read ${shown}: ${bytes.message}`;
    return loadBytes(bytes, name === undefined ? "=stdin" : `@${name}`, mode, decodeText(shown));
  } finally {
    if (name !== undefined) file.close();
  }
}
