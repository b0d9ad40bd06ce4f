import { dirname, resolve } from "node:path";
import { askedBuiltins } from "../compiler/builtin-modules.js";
import { languageOf } from "../compiler/driver/languages.js";
import { settingsOf } from "../compiler/options.js";
import { readJson } from "../linker/files.js";
import type { LinkOptions } from "../linker/options.js";
import { nearestManifest } from "../linker/paths.js";

export interface PluginOptions extends LinkOptions {
  /** Whether to write `NAME.lua.d.ts` beside each script of the project, for TypeScript. */
  declarations?: boolean;
}

type Check = [description: string, accepts: (value: unknown) => boolean];

const isString = (value: unknown): value is string => typeof value === "string";
const isRecord = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const endsInExtension = (glob: unknown): boolean => isString(glob) && /\.\w+$/.test(glob);
const flag: Check = ["true or false", (value) => typeof value === "boolean"];
const list: Check = ["a string or a list of strings", (value) => [value].flat().every(isString)];
const checkedElsewhere: Check = ["", () => true];

const checks: Record<keyof PluginOptions, Check> = {
  language: ["a string", isString],
  languages: [
    'an object of globs that end in an extension, such as { tinscript: "scripts/*.ts" }',
    (value) => isRecord(value) && Object.values(value).flat().every(endsInExtension),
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
  modules: ["an object of strings", (value) => isRecord(value) && Object.values(value).every(isString)],
};

/** Options come from files that no type checker reads, and a misspelt one would otherwise do nothing. */
export function checkOptions(options: PluginOptions = {}): PluginOptions {
  if (!isRecord(options)) throw new TypeError("Moonlift's options must be an object.");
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

/** `--import` can pass no options, so they are the field `moonlift` of the project's package.json. */
export function projectOptions(): PluginOptions {
  const manifest = nearestManifest(process.cwd());
  const options = checkOptions(manifest ? (readJson(manifest).moonlift as PluginOptions | undefined) : {});
  const folder = manifest && Object.keys(options).length > 0 ? dirname(manifest) : ".";
  return { ...options, root: resolve(folder, options.root ?? ".") };
}
