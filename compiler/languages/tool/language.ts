import { tool } from "../../../runtime/languages/tool/dialect.js";
import { inspect } from "../../../runtime/languages/tool/host/inspect.js";
import { entryPoints } from "../../../runtime/languages/tool/lib/program.js";
import * as runtimeExports from "../../../runtime/tool-v1.js";
import type { Language } from "../../interface/language.js";
import { librariesFor } from "./libraries.js";
import { parseTool } from "./parse.js";

export const toolLanguage: Language = {
  name: "tool",
  title: "TOOL",
  extension: ".tool",
  dialect: tool,
  parse: (source, _dialect, options) => parseTool(source, options),
  program: { starter: "toolProgram", entryPoints },
  watching: (expression, names) => `#watch(${names.join()}) ${expression}`,
  assigning: (name, expression) => `${name} = ${expression}`,
  inspect,
  runtime: "moonlift/tool/v1",
  runtimeExports,
  libraries: librariesFor,
};
