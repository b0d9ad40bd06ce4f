import { meter } from "../../core/model/meter.js";
import type { State } from "../../core/model/state.js";
import { bytesOfString } from "../../core/model/text.js";
import { standardStreams } from "../../lib/streams.js";
import { warnings } from "../../lib/warnings.js";

type Write = (text: string) => void;

/** Leads a state's text to the host. With only `output`, a sandbox has no way to the process's standard error. */
export function redirectOutput(
  state: State,
  output: Write | undefined,
  errorOutput: Write | undefined,
): void {
  const streams = state.slot(standardStreams);
  if (output) streams.output = textOutput(output);
  if (errorOutput) streams.errorOutput = textOutput(errorOutput);
  else if (output && state.sandboxed) streams.errorOutput = streams.output;
  else if (output) state.slot(warnings).output = streams.output;
}

/** A stream of bytes that leads to `write`, as text. A character may arrive in two writes. */
function textOutput(write: Write): (bytes: string) => void {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return (bytes) => {
    const text = decoder.decode(bytesOfString(bytes), { stream: true });
    if (text !== "") write(text);
    // One step says nothing of how long the host took.
    if (meter.limited) meter.settle();
  };
}
