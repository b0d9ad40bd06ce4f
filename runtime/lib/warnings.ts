import { current } from "../core/model/current.js";
import { standardStreams } from "./streams.js";

/** The key of `state.slot`. */
export function warnings(): { enabled: boolean } {
  return { enabled: false };
}

export function emitWarning(message: string): void {
  const { state } = current;
  if (state.slot(warnings).enabled) state.slot(standardStreams).errorOutput(`Lua warning: ${message}\n`);
}
