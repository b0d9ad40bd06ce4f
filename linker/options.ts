import type { CodeOptions } from "../compiler/options.js";

/** What the command, the plugins and the loader all take. Relative paths start at `root`. */
export interface LinkOptions extends CodeOptions {
  /** The project's folder. Error messages name scripts relative to it. */
  root?: string;
  /** The language of every script, whatever its extension. */
  language?: string;
  /** By language: globs of its scripts that have another extension, such as `{ tinscript: "scripts/*.ts" }`. */
  languages?: Readonly<Record<string, string | readonly string[]>>;
  /** Where `require` looks first: folders, or templates such as `lib/?.lua`. */
  path?: string | readonly string[];
  /** Globs of further modules, for `require` with a computed name. */
  include?: string | readonly string[];
  /** Names that `require` gives a JavaScript module for: a relative path, or a package. */
  modules?: Readonly<Record<string, string>>;
  /** Names that are left for `require` to find at run time. */
  external?: string | readonly string[];
  /** Built-in modules to bundle even where they are required only optionally, or by a computed name. */
  builtin?: string | readonly string[];
}

export function asList(value: string | readonly string[] | undefined): readonly string[] {
  return typeof value === "string" ? [value] : (value ?? []);
}
