import type { FramePass } from "../compiler/debug/frames/add-frames.js";
import type { Diagnostic } from "../compiler/diagnostics/diagnostic.js";
import type { Language } from "../compiler/interface/language.js";
import type { Settings } from "../compiler/options.js";

/** Source to compile while a script runs. */
export interface Request extends Settings {
  language: Language;
  addFrames?: FramePass;
  /** One byte per character. */
  bytes: string;
  /** The Lua chunk name: `@file`, `=label` or the source text. */
  chunkName: string;
  /** Of source that was saved as a file, which may have a byte-order mark or a `#` line: its name as text. */
  fileName?: string;
}

/** Code for `evaluateScript`, or the first error. */
export type Translation = string | Diagnostic;

/** Stands between `load` and the compiler, so that a cache can answer without the compiler being loaded. */
export type Translator = (request: Request) => Translation;
