import { extname, isAbsolute, resolve } from "node:path";
import picomatch from "picomatch";
import { isScriptFile, languageOf, languages } from "../compiler/driver/languages.js";
import type { Language } from "../compiler/interface/language.js";
import { asList, type LinkOptions } from "./options.js";
import { relativePath } from "./paths.js";

/** Which files are scripts, and in what language: by their extension, or by the patterns of the option `languages`. */
export class ScriptNames {
  /** Matches the id of every script, and perhaps of other files. Bundlers test it natively. */
  readonly ids: RegExp;
  private readonly patterns: [language: string, matches: (path: string) => boolean][];

  constructor(private readonly options: LinkOptions = {}) {
    const entries = Object.entries(options.languages ?? {}).map(
      ([language, globs]) => [language, asList(globs).map((glob) => glob.replace(/^\.\//, ""))] as const,
    );
    this.patterns = entries.map(([language, globs]) => [language, picomatch(globs, { dot: true })]);
    const extensions = [
      ...languages.map(({ extension }) => extension),
      ...entries.flatMap(([, globs]) => globs.map((glob) => extname(glob))),
    ];
    this.ids = new RegExp(`(${extensions.map((extension) => `\\${extension}`).join("|")})($|\\?)`, "i");
  }

  private claimant(file: string): string | undefined {
    if (this.patterns.length === 0) return undefined;
    const path = relativePath(resolve(this.options.root ?? "."), file);
    return this.patterns.find(([, matches]) => matches(path))?.[0];
  }

  /** Of a specifier that has not been resolved yet, only the extension is known. */
  has(file: string): boolean {
    if (isScriptFile(file)) return true;
    return (
      !file.includes("?") && this.ids.test(file) && (!isAbsolute(file) || this.claimant(file) !== undefined)
    );
  }

  languageOf(file: string): Language {
    return languageOf(file, { ...this.options, language: this.claimant(file) ?? this.options.language });
  }
}
