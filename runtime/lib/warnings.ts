import { current } from "../core/model/current.js";
import { chargeText } from "../core/model/meter.js";
import { standardStreams } from "./streams.js";

/** The key of `state.slot`. Without `output`, warnings go to the state's standard error. */
export function warnings(): { enabled?: boolean; output?(bytes: string): void } {
  return {};
}

export function emitWarning(message: string): void {
  const { state } = current;
  const { enabled, output = state.slot(standardStreams).errorOutput } = state.slot(warnings);
  if (enabled) output(chargeText(`Lua warning: ${message}\n`));
}
