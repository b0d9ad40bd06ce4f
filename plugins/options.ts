import { askedBuiltins } from "../compiler/builtin-modules.js";
import { languageOf } from "../compiler/driver/languages.js";
import { settingsOf } from "../compiler/options.js";
import type { LinkOptions } from "../linker/options.js";

export interface PluginOptions extends LinkOptions {
  /** Whether to write `NAME.lua.d.ts` beside each script of the project, for TypeScript. */
  declarations?: boolean;
}

type Check = [description: string, accepts: (value: unknown) => boolean];

const isString = (value: unknown): boolean => typeof value === "string";
const flag: Check = ["true or false", (value) => typeof value === "boolean"];
const list: Check = ["a string or a list of strings", (value) => [value].flat().every(isString)];
const checkedElsewhere: Check = ["", () => true];

const checks: Record<keyof PluginOptions, Check> = {
  language: ["a string", isString],
  languages: [
    'an object of globs that end in an extension, such as { tinscript: "scripts/*.ts" }',
    (value) =>
      typeof value === "object" &&
      Object.values(value ?? [0])
        .flat()
        .every((glob) => isString(glob) && /\.\w+$/.test(glob)),
  ],
  lua: checkedElsewhere,
  optimize: checkedElsewhere,
  coroutines: checkedElsewhere,
  blockComments: flag,
  metered: flag,
  debug: flag,
  reloadable: flag,
  declarations: flag,
  root: ["a string", isString],
  path: list,
  include: list,
  external: list,
  compiler: flag,
  builtin: list,
  modules: [
    "an object of strings",
    (value) =>
      typeof value === "object" && !Array.isArray(value) && Object.values(value ?? [0]).every(isString),
  ],
};

/** Options come from files that no type checker reads, and a misspelt one would otherwise do nothing. */
export function checkOptions(options: PluginOptions = {}): PluginOptions {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(checks, name)) {
      throw new TypeError(`Moonlift has no option "${name}". It has ${Object.keys(checks).join(", ")}.`);
    }
    const [description, accepts] = checks[name as keyof PluginOptions];
    if (value !== undefined && !accepts(value))
      throw new TypeError(`The option "${name}" must be ${description}.`);
  }
  settingsOf(options);
  askedBuiltins(options.builtin);
  for (const language of [options.language, ...Object.keys(options.languages ?? {})])
    languageOf("", { language });
  return options;
}
