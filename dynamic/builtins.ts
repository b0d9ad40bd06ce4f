import {
  askedBuiltins,
  builtinLibraries,
  mayRequireBuiltin,
  requiredBuiltins,
} from "../compiler/builtin-modules.js";
import type { SourceOptions } from "../compiler/driver/input.js";
import type { Language } from "../compiler/interface/language.js";
import { parseUnit } from "../compiler/interface/unit.js";
import { settingsOf } from "../compiler/options.js";
import type { SourceFile } from "../compiler/source/source-file.js";
import type { Library } from "../runtime/core/model/state.js";
import * as suppliers from "../runtime/modules-v1.js";

/** The libraries of the built-in modules that a script requires, or that its host asks for. */
export function builtinsOf(file: SourceFile, language: Language, options: SourceOptions): Library[] {
  const asked = askedBuiltins(options.builtin);
  if (language.name !== "lua") return [];
  const requires = mayRequireBuiltin(file.bytes)
    ? parseUnit(file, language, settingsOf(options)).unit?.requires
    : undefined;
  const names = builtinLibraries([...asked, ...requiredBuiltins(requires ?? [])]);
  return names.map((name) => (suppliers as Record<string, Library>)[name]);
}
