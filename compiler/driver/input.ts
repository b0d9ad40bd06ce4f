import type { Language } from "../interface/language.js";
import type { CodeOptions } from "../options.js";
import { readSource, type SourceFile } from "../source/source-file.js";
import { languageOf } from "./languages.js";

/** What `compile` and `compileChunk` both take. */
export interface SourceOptions extends CodeOptions {
  /** The file name that messages show. The default is `"input.lua"`. */
  name?: string;
  /** Such as `"lua"` or `"gamemonkey"`. By default the name's extension decides. */
  language?: string;
  /** Built-in modules to supply even if the script requires them only optionally, or by a computed name. */
  builtin?: string | readonly string[];
}

/** A user's script, given as text or as the bytes of a saved file. Throws a TypeError for a wrong argument. */
export function openInput(
  input: string | Uint8Array,
  { name = "input.lua", language, lua }: SourceOptions,
): { file: SourceFile; language: Language } {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw new TypeError("The source must be a string or a Uint8Array.");
  }
  const chosen = languageOf(name, { language, lua });
  return { file: readSource(input, name), language: chosen };
}
