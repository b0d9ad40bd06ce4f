import type { LoadedChunk } from "../../../core/model/definition.js";
import type { State } from "../../../core/model/state.js";
import { decodeText } from "../../../core/model/text.js";

/** No two of these versions agree on enough to share a state. */
export function requireOwnState(state: State, { definition: { dialect, name } }: LoadedChunk): void {
  if (state.dialect.name === dialect.name) return;
  throw new TypeError(
    `${decodeText(name.slice(1))} was compiled for Lua ${dialect.name}, and cannot run in a state of ` +
      `Lua ${state.dialect.name}. Compile it with { lua: "${state.dialect.name}" }, or run it in a state of its own.`,
  );
}
