import { releaseWeakTargets } from "#platform";
import type { FramePass } from "../compiler/debug/frames/add-frames.js";
import type { Diagnostic } from "../compiler/diagnostics/diagnostic.js";
import { Chunk, instantiate } from "../runtime/core/chunks/chunk.js";
import { current } from "../runtime/core/model/current.js";
import { allocate, spend } from "../runtime/core/model/meter.js";
import { shortSource } from "../runtime/core/model/sites.js";
import type { State } from "../runtime/core/model/state.js";
import { encodeText } from "../runtime/core/model/text.js";
import type { LuaFunction } from "../runtime/core/model/values.js";
import type { Reflection } from "../runtime/debug/reflection/format.js";
import { loadedStrings } from "../runtime/lib/debug/functions.js";
import type { undump } from "./undump.js";

/** Why a text does not compile. */
export type SyntaxProblem = Pick<Diagnostic, "line" | "message" | "luaLine" | "luaMessage">;

/** How a state turns source into chunks. Only the compiler's library fills in the optional parts. */
export interface Loading {
  /** By its text: what was compiled ahead of time. */
  precompiled: Map<string, (chunkName: string) => Chunk | SyntaxProblem>;
  undump?: typeof undump;
  /** Set by the debug mode. */
  addFrames?: FramePass;
  compile?: (
    bytes: string,
    chunkName: string,
    reflection: Reflection,
    fileName?: string,
  ) => Chunk | SyntaxProblem;
  loadFile?: (name: string | undefined, mode: string) => LuaFunction | string;
}

/** The key of `state.slot`. */
export function loading(): Loading {
  return { precompiled: new Map() };
}

export const NO_COMPILER =
  "this program was built without the compiler, so it cannot compile code at run time";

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
  const opening = (fileName === undefined ? /^\x1b/ : /^(?:\xef\xbb\xbf)?(?:#[^\n]*\n)?\x1b/).exec(bytes);
  const kind = opening ? "binary" : "text";
  if (!mode.includes(kind[0])) return `attempt to load a ${kind} chunk (mode is '${mode}')`;
  if (!opening) return loadText(bytes, chunkName, 0, fileName);
  const name = chunkName[0] === "\x1b" ? "binary string" : chunkName.replace(/^[@=]/, "");
  const loaded = current.state.slot(loading).undump?.(bytes.slice(opening[0].length - 1), loadText);
  if (loaded === undefined) return `${name}: ${NO_COMPILER}`;
  return typeof loaded === "string" ? `${name}: bad binary format (${loaded})` : loaded;
}

function loadText(
  bytes: string,
  chunkName: string,
  reflection: Reflection,
  fileName?: string,
): LuaFunction | string {
  const { state } = current;
  const { precompiled, compile } = state.slot(loading);
  const ready = fileName === undefined && reflection === 0 ? precompiled.get(bytes) : undefined;
  const chunk = ready?.(chunkName) ?? compile?.(bytes, chunkName, reflection, fileName);
  if (chunk === undefined) return `${shortSource(chunkName)}: ${NO_COMPILER}`;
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
