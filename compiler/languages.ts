import type { Dialect } from "../runtime/dialects.js";
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import { luaLibraries, type Usage } from "./libraries.js";
import { parseLua } from "./lua/parse.js";
import type { SourceFile } from "./source/source-file.js";
import type { Chunk } from "./tree.js";

export interface Language {
  /** As the `language` option takes it. */
  name: string;
  /** In lower case, with its dot. */
  extension: string;
  /** The dialect that its code runs under, where that is not the user's to choose. */
  dialect?: Dialect;
  parse(
    source: SourceFile,
    dialect: Dialect,
    options: { firstErrorOnly?: boolean },
  ): { chunk: Chunk | undefined; diagnostics: Diagnostic[] };
  /** The libraries that a chunk needs, as exports of the runtime; `loadLibrary` brings the compiler. */
  libraries(usage: Usage, dialect: Dialect): string[];
}

/** The first is the language of a name without a known extension. */
export const languages: Language[] = [
  { name: "lua", extension: ".lua", parse: parseLua, libraries: luaLibraries },
];

function byExtension(fileName: string): Language | undefined {
  const name = fileName.toLowerCase();
  return languages.find(({ extension }) => name.endsWith(extension));
}

export function isScriptFile(fileName: string): boolean {
  return byExtension(fileName) !== undefined;
}

export function languageOf(fileName: string): Language {
  return byExtension(fileName) ?? languages[0];
}

export function languageNamed(name: string): Language {
  const language = languages.find((candidate) => candidate.name === name);
  if (language) return language;
  const choices = languages.map((candidate) => candidate.name).join(", ");
  throw new TypeError(`The option "language" must be one of ${choices}, but is ${name}.`);
}
