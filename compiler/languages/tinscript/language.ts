import { tinScriptDialect } from "../../../runtime/languages/tinscript/dialect.js";
import * as runtimeExports from "../../../runtime/tinscript-v1.js";
import type { Language } from "../../interface/language.js";
import { globalsOf, inspect, storing, watching } from "./inspect.js";
import { fileFunctions } from "./outline.js";
import { parseTinScript } from "./parse.js";
import { afterLine, completions } from "./prompt.js";

export const tinScriptLanguage: Language = {
  name: "tinscript",
  title: "TinScript",
  extension: ".tin",
  dialect: tinScriptDialect,
  parse: (source, _dialect, options) => parseTinScript(source, options),
  afterLine,
  completions,
  watching,
  assigning: (name, expression) => `${name} = ${expression}`,
  storing,
  inspect,
  globalsOf,
  runtime: "moonlift/tinscript/v1",
  hostEntry: "moonlift/tinscript",
  runtimeExports,
  compiling: { library: "execLibrary", globals: fileFunctions },
  // A computed path is what makes a file reach others without naming them.
  libraries: ({ usesEnvironment }) => [
    "tinScriptLibrary",
    "stackLibrary",
    ...(usesEnvironment ? ["execLibrary"] : []),
  ],
};
