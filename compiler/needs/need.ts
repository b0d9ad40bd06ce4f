import type { Span, StringLiteral } from "../tree.js";

/** A place in a script, and what it does there: a clause such as "'os' is named". */
export interface Reason extends Span {
  cause: string;
}

export function because({ start, end }: Span, cause: string): Reason {
  return { start, end, cause };
}

/** A constant string that the script gives to `load`. */
export interface LoadedText {
  text: string;
  /** Absent if the text is put together from pieces. */
  literal: StringLiteral | undefined;
  call: Span;
}

/** What has to be shipped with a chunk, so that it does what it does under `run`. */
export interface Needs {
  /** By the runtime's export, in the order in which they are opened. Those of every chunk have no reason. */
  libraries: Map<string, Reason | undefined>;
  /** Why it may compile source that is not known yet. */
  compiler: Reason | undefined;
  /** Why `load` and its like must exist, even if they compile nothing. */
  loaders: Reason | undefined;
  /** Why it would need the compiler in the debug mode. */
  inspector?: Reason;
  texts: LoadedText[];
  /** Whether it asks for a module that is not part of the runtime. */
  requiresFiles: boolean;
}
