import type { LoadedChunk } from "./definition.js";
import { Coroutine } from "./coroutine.js";
import type { Dialect } from "./dialects.js";
import { newTable } from "./new-table.js";
import type { LuaFunction, Table, TypeName, Value } from "./values.js";

/** A part of the standard library. A state opens it when the first chunk that names it is loaded. */
export interface Library {
  open(state: State): void;
}

/** Everything that a script can change. Library functions find it as `current.state`. */
export class State {
  globals: Table = newTable();
  /** `package.loaded`. */
  readonly loaded: Table = newTable();
  readonly main: Coroutine = new Coroutine(undefined);
  /** Kept apart from the other types' because compiled code reads it. */
  stringMeta: Table | undefined = undefined;
  readonly typeMetas: Partial<Record<TypeName, Table>> = {};
  /** Modules that were resolved when the program was built, by the name that `require` takes. */
  readonly bundled: Map<string, LoadedChunk> = new Map();
  /** What the chunks that JavaScript imported returned. `require` does not run them again. */
  readonly imported: Map<LoadedChunk, Value> = new Map();
  /** By chunk name: the latest main function of each file, for a reload. */
  readonly mains: Map<string, LuaFunction> = new Map();
  /** The latest table that `setmetatable` did not make weak, in case its metatable gets a `__mode` next. */
  latestSubject: Table | undefined = undefined;
  /** What another language than Lua keeps in this state, and reads too often for a `slot`. */
  language: unknown = undefined;
  readonly #opened = new Set<Library>();
  readonly #slots = new Map<unknown, unknown>();
  /** The generator of `math.random`, which is called too often to be a `slot`. */
  random: unknown = undefined;
  /** Gives the Lua value of a JavaScript exception that a script catches. */
  convertException: (exception: unknown) => Value = String;
  /** Gives the `file:line: ` where a JavaScript exception was thrown, if its stack tells. */
  locate: ((exception: Error) => string) | undefined = undefined;
  /** The other way: gives what JavaScript is to see of an error. Absent until the state has met JavaScript. */
  exportError: ((caught: unknown) => unknown) | undefined = undefined;
  /** Gives the traceback of an error that no script caught. */
  trace: ((caught: unknown) => string) | undefined = undefined;
  /** Whether files, processes and the environment are out of bounds. */
  sandboxed = false;
  /** Of a state with limits: runs `body` within them. */
  limiter: (<Outcome>(body: () => Outcome) => Outcome) | undefined = undefined;
  /** Sees each chunk before it becomes a function of this state, and throws to refuse it. */
  admit: ((chunk: LoadedChunk) => void) | undefined = undefined;
  /** Sees each chunk that requires modules as it starts, in case another has modules of the same names. */
  declare link?: (state: State, chunk: LoadedChunk) => void;
  /** Stands between the state and each library that it opens. */
  install: (library: Library) => void = (library) => library.open(this);
  /** What a library's entries are in this dialect, given Lua 5.4's. The globals' module is `_G`. */
  adapt: (module: string, entries: Record<string, Value>) => Record<string, Value> = (_, entries) => entries;
  /** A line to show with an error that leaves the state, if another dialect would explain it. */
  declare advise?: (message: string) => string | undefined;
  /** What a run-time error says in this dialect, given Lua 5.4's words. */
  reword: (message: string) => string = String;

  constructor(public dialect: Dialect) {
    this.main.status = "running";
  }

  open(library: Library): void {
    if (this.#opened.has(library)) return;
    this.#opened.add(library);
    this.install(library);
  }

  /** A library's own data in this state, made on first use. `create` is also its key. */
  slot<Data>(create: (state: State) => Data): Data {
    let data = this.#slots.get(create) as Data | undefined;
    if (data === undefined) this.#slots.set(create, (data = create(this)));
    return data;
  }
}
