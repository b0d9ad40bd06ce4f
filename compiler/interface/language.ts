import type { Dialect } from "../../runtime/core/model/dialects.js";
import type { State } from "../../runtime/core/model/state.js";
import type { Value } from "../../runtime/core/model/values.js";
import type { Inspector } from "../../runtime/debug/inspection/inspect.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { SourceFile } from "../source/source-file.js";
import type { Chunk } from "../tree.js";
import type { Require } from "./requires.js";

/** What a chunk names, from which its libraries are chosen. */
export interface Usage {
  /** The globals that it names, also as fields of `_G`, and the modules that it requires by constant names. */
  globals: Set<string>;
  /** Its constant keys and method names. */
  fields: Set<string>;
  /** Whether it may reach a global or a module without naming it. */
  usesEnvironment: boolean;
  /** Those of `globals` whose value it uses, and not just a field of it with a constant name. */
  wholeValues: Set<string>;
  hasFunctions: boolean;
}

export interface ParseOptions {
  /** For `load` and its kin: whether the first error will do, in the words of the language's reference. */
  firstErrorOnly?: boolean;
  /** For `check`: whether to add warnings about code that compiles. */
  warns?: boolean;
  /** For a prompt, in a language without `returning`: the chunk gives the value of a last expression. */
  interactive?: boolean;
  /** For the debug mode: each variable is to hold its value as it is, neither unboxed nor split. */
  isDebugged?: boolean;
}

/** What a script shows to others, in a language where the tree does not tell. */
export interface Outline {
  /** The files that it runs. */
  requires: Require[];
  /** What `exportOf` of the language's runtime gives, and where each is defined. */
  exports: { name: string; start: number }[];
  /** The text of its `.d.ts` file. */
  declarations(): string;
}

export interface Parsed {
  /** Absent if there is an error. */
  chunk: Chunk | undefined;
  diagnostics: Diagnostic[];
  outline?: Outline;
}

/** The manifest of a language: all that the compiler and the tools know of it. See docs/front-ends.md. */
export interface Language {
  /** As the `language` option takes it. */
  name: string;
  /** As people write it. */
  title: string;
  /** In lower case, with its dot. */
  extension: string;
  /** The dialect that its code runs under, where that is not the user's to choose. */
  dialect?: Dialect;
  /** Of a front end that stands in for Lua's: the values of the option `lua` that choose it. */
  luaVersions?: readonly string[];
  parse(source: SourceFile, dialect: Dialect, options: ParseOptions): Parsed;
  /** For a prompt: source that returns the value of `expression`. */
  returning?(expression: string): string;
  /** For a prompt: what happens after each line. */
  afterLine?(state: State): void;
  /** For a prompt, in a language that does not keep its globals in a table: the names that may follow `owners.`. */
  completions?(state: State, owners: string[]): string[];
  /** Of a language whose files only define functions: the export of `runtime` with a chunk that starts a program, and the globals that it may start at. */
  program?: { starter: string; entryPoints: string[] };
  /**
   * For the debugger: `interactive` source whose value is a function that gives the value of `expression`. It takes
   * `names` in turn, of which a first `self` or `this` is the receiver. The default is Lua's.
   */
  watching?(expression: string, names: string[]): string;
  /** For the debugger: what `watching` takes to store in a name that is no local. The default is a key of the globals. */
  assigning?(name: string, expression: string): string;
  /** For the debugger, in a language whose variables have types: what a local that holds `old` makes of `value`. */
  storing?(old: Value, value: Value): Value;
  /** For the debugger: how it shows the values for which Lua's way is wrong. It must run no script code. */
  inspect?: Inspector;
  /** For the debugger: the global variables, in a language that does not keep them in a table. */
  globalsOf?(state: State): [name: string, value: Value][];
  /** The versioned entry that its compiled code imports. */
  runtime: string;
  /** The entry that its hosts import, if it has one of its own. A bundle must hold the same copy of both. */
  hostEntry?: string;
  /** The exports of `runtime`, for code that is evaluated. */
  runtimeExports: object;
  /** The export of `moonlift/load` with the globals that compile code, which brings the compiler with it. */
  compiling?: { library: string; globals: string[] };
  /** The libraries that a chunk needs, as exports of `runtime`, and then the compiling one if it is needed. */
  libraries(usage: Usage, dialect: Dialect): string[];
}
