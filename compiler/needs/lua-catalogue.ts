import type { Dialect } from "../../runtime/core/model/dialects.js";
import { lacks } from "../../runtime/lib/dialects/names.js";
import { runtimeModules } from "../builtin-modules.js";
import { compilerGlobals, type LibraryRow, rowsOf } from "../languages/lua/libraries.js";
import type { Expression, Span } from "../tree.js";
import type { Catalogue, Traveller } from "./flow.js";
import { because, type LoadedText, type Reason } from "./need.js";
import { anything, matches, type Possible, type PossibleValues, textsOf } from "./possible-values.js";

const LOADED = "package.loaded";
/** Its part is the calendar, which it needs only if it is given a date. */
const TIME = "os.time";
const givesGlobals = ["getfenv", "debug.getfenv"];
/** What these give, or make others give, cannot be followed. */
const exposesGlobals = ["package.seeall", "debug.getregistry", "debug.getupvalue"];
/** They do their work only in the debug mode: one compiles, and one gives any local. */
const inspectors = ["debug.debug", "debug.getlocal"];
const touchesStrings = ["getmetatable", "debug.getmetatable", "debug.setmetatable"];
/** Beside the libraries' tables, the values that lead to more of the library. */
const leads = [
  ...givesGlobals,
  ...exposesGlobals,
  ...touchesStrings,
  ...compilerGlobals,
  "require",
  "module",
  LOADED,
  TIME,
];

/** Notes which libraries the uses of Lua's standard values call for. */
export class LuaCatalogue implements Catalogue {
  readonly libraries = new Map<string, Reason>();
  readonly texts = new Map<string, LoadedText>();
  compiler: Reason | undefined;
  loaders: Reason | undefined;
  inspector: Reason | undefined;
  requiresFiles = false;
  readonly #rows: LibraryRow[];
  readonly #members = new Map<string, string[]>();
  readonly #escaped = new Set<string>();
  readonly #watched = new Set<string>();

  constructor(
    private readonly dialect: Dialect,
    private readonly values: PossibleValues,
    /** The names of modules, and of the functions that compile, that the chunk has as strings or keys. */
    private readonly mentioned: Set<string>,
  ) {
    const rows = (this.#rows = rowsOf(dialect));
    const fieldsOf = (prefix: string): string[] =>
      leads.flatMap((name) => (name.startsWith(prefix) ? name.slice(prefix.length) : []));
    for (const { module, parts = {} } of rows)
      if (module) this.#members.set(module, [...Object.values(parts).flat(), ...fieldsOf(`${module}.`)]);
    const modules = [...this.#members.keys(), ...runtimeModules.keys()];
    this.#members.set(LOADED, modules);
    const globals = rows.flatMap((row) => (row.isExtension ? [] : (row.globals ?? [])));
    this.#members.set("_G", ["_G", ...compilerGlobals, ...globals]);
  }

  need(library: string, reason: Reason): void {
    if (!this.libraries.has(library)) this.libraries.set(library, reason);
  }

  member(table: Traveller, keys: Possible[], at: Span): Traveller[] {
    if (table.name === LOADED) return this.#modules(keys, at, table.reason);
    return textsOf(keys).flatMap((key) => {
      const isExact = key.suffix === undefined;
      const names = isExact
        ? [key.text]
        : this.#members.get(table.name)?.filter((name) => matches(key, name));
      return (names ?? []).flatMap((field) => {
        const name = table.name === "_G" ? field : `${table.name}.${field}`;
        if (!isExact && lacks(this.dialect, name)) return [];
        const guess = isExact ? undefined : because(at, `a key of '${table.name}' is not known in advance`);
        return this.#reach({ name, reason: table.reason ?? guess }, at);
      });
    });
  }

  /** The library is opened first, so that a later chunk does not bring back what this one removes. */
  store(table: Traveller, keys: Possible[], at: Span): void {
    const isExact = textsOf(keys).every(({ suffix }) => suffix === undefined);
    if (table.name !== LOADED || isExact) this.member(table, keys, at);
  }

  watch(table: Traveller, at: Span): void {
    if (this.#watched.has(table.name)) return;
    this.#watched.add(table.name);
    const reason = table.reason ?? because(at, `'${table.name}' is given a metatable`);
    for (const member of this.member({ ...table, reason }, anything, at)) this.member(member, anything, at);
  }

  call(callee: Traveller, [first]: Expression[], at: Span): Traveller[] {
    const { name, reason } = callee;
    if (givesGlobals.includes(name)) return [{ name: "_G", reason }];
    if (name === TIME && first === undefined) return [];
    const values = this.values.of(first);
    if (name === "require") return this.#modules(values, at, reason);
    if (name === "module") {
      const named = textsOf(values).filter(({ suffix }) => suffix === undefined);
      for (const module of this.#modules(named, at, reason)) this.escape(module, at);
    } else if (name === "load" || name === "loadstring") {
      const texts = textsOf(values).filter(({ suffix }) => suffix === undefined);
      for (const { text, literal } of texts) this.texts.set(text, { text, literal, call: at });
      if (texts.length < values.length) this.escape(callee, at);
    } else if (touchesStrings.includes(name)) {
      if (textsOf(values).length > 0) this.escape(callee, at);
    } else if (leads.includes(name)) this.escape(callee, at);
    return [];
  }

  /**
   * Private environments that inherit the globals are common, and nobody looks for `load` in them. So they keep every
   * library, but the compiler only if the chunk has the name of a function that compiles.
   */
  escape({ name, reason, isInherited }: Traveller, at: Span): void {
    const isFallback = name === "package.seeall" || (name === "_G" && isInherited);
    if (isFallback && !compilerGlobals.some((global) => this.mentioned.has(global)))
      return this.watch({ name: "_G", reason: reason ?? because(at, "a table inherits the globals") }, at);
    if (this.#escaped.has(name)) return;
    this.#escaped.add(name);
    let gained: Traveller[] = [];
    const opening = (cause: string): Reason => reason ?? because(at, `'${name}' ${cause}`);
    if (compilerGlobals.includes(name)) {
      this.compiler ??= reason
        ? { ...reason, cause: `${reason.cause}, and '${name}' may be reached that way` }
        : opening("compiles code at run time");
    } else if (name === TIME) this.need("osTimeLibrary", opening("may be given a date"));
    else if (name === "require") gained = this.#modules(anything, at, opening("is used as a value"));
    else if (touchesStrings.includes(name))
      gained = this.#reach({ name: "string", reason: opening("may be given a string") }, at);
    else if (givesGlobals.includes(name) || exposesGlobals.includes(name))
      gained = [{ name: "_G", reason: opening("gives access to every global") }];
    else gained = this.member({ name, reason: opening("is used as a whole") }, anything, at);
    for (const value of gained) this.escape(value, at);
  }

  /**
   * A computed name may be that of any library, so all are kept. But it is not taken to lead to the globals, and
   * so to the compiler, unless the chunk has such a name as a string: nearly always it is that of a file.
   */
  #modules(names: Possible[], at: Span, outer: Reason | undefined): Traveller[] {
    const known = this.#members.get(LOADED)!;
    return textsOf(names).flatMap((key) => {
      const isExact = key.suffix === undefined;
      if (isExact && lacks(this.dialect, key.text)) this.#reach({ name: key.text }, at);
      const modules = known.filter((name) => matches(key, name));
      if (!isExact || modules.length === 0) this.requiresFiles = true;
      const reason = outer ?? (isExact ? undefined : because(at, "the name of a module is computed"));
      return modules.flatMap((name) => {
        if (isExact || this.mentioned.has(name)) return this.#reach({ name, reason }, at);
        if (name !== "js") for (const table of this.#reach({ name, reason }, at)) this.watch(table, at);
        return [];
      });
    });
  }

  /** Notes what makes a value exist. Gives it back if it is worth following. */
  #reach(value: Traveller, at: Span): Traveller[] {
    const { name } = value;
    const reason = value.reason ?? because(at, `'${name}' is named`);
    const [owner, field] = name.split(".");
    if (lacks(this.dialect, name)) {
      this.need("hintLibrary", { ...reason, cause: `'${name}' is not in Lua ${this.dialect.name}` });
      return [];
    }
    for (const row of this.#rows) {
      // Whether `getmetatable` needs the string library depends on what it is given.
      if (row.globals?.includes(name) && !(name === "getmetatable" && row.module))
        this.need(row.name, reason);
      if (row.module !== owner || !row.parts || (name === TIME && !value.reason)) continue;
      for (const [part, functions] of Object.entries(row.parts))
        if (functions.includes(field)) this.need(part, reason);
    }
    if (inspectors.includes(name)) this.inspector ??= reason;
    if (name === "js") this.need("jsLibrary", reason);
    if (compilerGlobals.includes(name)) this.loaders ??= reason;
    return this.#members.has(name) || leads.includes(name) ? [value] : [];
  }
}
