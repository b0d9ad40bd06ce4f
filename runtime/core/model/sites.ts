import { current } from "./current.js";
import {
  FUNCTION_ENTRY,
  HAS_VARARGS,
  IS_METHOD,
  NAME_KINDS,
  SITE_STEP,
  TAIL_STEP,
  type NameKind,
} from "./site-format.js";
import type { LuaFunction } from "./values.js";

/** See site-format.ts. */
export type Site = number;

/** The site of a call that the runtime or the host makes. It has no place in any source. */
export const NATIVE: Site = 0;

export interface SiteTable {
  /** The Lua chunk name: `@file`, `=label` or the source text. */
  readonly name: string;
  readonly base: Site;
  readonly encoded: string;
  entries: Entry[] | undefined;
}

interface Entry {
  line: number;
  parts: string[];
  /** The index of the entry of the function that it is in. */
  owner: number;
}

export interface Place extends Entry {
  table: SiteTable;
}

export interface Name {
  kind: string;
  name: string;
}

export interface FunctionInfo {
  table: SiteTable;
  site: Site;
  firstLine: number;
  lastLine: number;
  parameters: number;
  upvalues: number;
  /** Which upvalue the chunk's `_ENV` is, from 1, or 0 for none. */
  environment: number;
  hasVarargs: boolean;
  isMethod: boolean;
}

const PAGE_SIZE = 64;
const PAGES = TAIL_STEP / PAGE_SIZE;
const pages: (SiteTable | undefined)[] = [undefined];
let nextPage = 1;

/** Takes the next run of free pages. Throws a RangeError if there is none. */
export function registerSites(name: string, encoded: string): SiteTable {
  const count = pageCount(encoded);
  let first = nextPage;
  for (let page = first, tried = 0; page < first + count; page++) {
    if (page === PAGES) page = 0;
    if (page === 0 || pages[page] !== undefined) first = page + 1;
    if (++tried > PAGES + count) throw new RangeError("too much code is loaded at once");
  }
  const table: SiteTable = { name, base: first * PAGE_SIZE, encoded, entries: undefined };
  for (nextPage = first; nextPage < first + count; nextPage++) pages[nextPage] = table;
  return table;
}

/** Frees the table of a chunk that can no longer run. */
export function releaseSites(table: SiteTable): void {
  const first = table.base / PAGE_SIZE;
  for (let page = first + pageCount(table.encoded) - 1; page >= first; page--) {
    if (pages[page] === table) pages[page] = undefined;
  }
}

export function findSiteTable(matches: (table: SiteTable) => boolean): SiteTable | undefined {
  return pages.find((table) => table !== undefined && matches(table));
}

function pageCount(encoded: string): number {
  return Math.ceil((encoded.split(";").length * SITE_STEP) / PAGE_SIZE);
}

/** Where the function that was given `site` will return to. */
export function placeOf(site: Site): Place | undefined {
  const address = site % TAIL_STEP;
  const table = pages[Math.floor(address / PAGE_SIZE)];
  if (table === undefined) return undefined;
  const entry = (table.entries ??= decode(table.encoded))[Math.floor((address - table.base) / SITE_STEP)];
  return entry && { table, line: entry.line, parts: entry.parts, owner: entry.owner };
}

/** The call that named a library function. After a tail call, `site` itself is still the original caller's. */
export function directSite(site: Site): Site {
  return site >= TAIL_STEP ? current.tailSite : site;
}

function decode(encoded: string): Entry[] {
  let line = 0;
  let owner = 0;
  return encoded.split(";").map((entry, index) => {
    const [prefix, change, marked] = /^(-?\d*)(?:@(\d+))?/.exec(entry)!;
    line += Number(change);
    owner = entry[prefix.length] === FUNCTION_ENTRY ? index : Number(marked ?? owner);
    return { line, parts: entry.slice(prefix.length).split(" "), owner };
  });
}

/** The variable that an operand of the operation at `site` was read from. For a call, 0 is the callee. */
export function operandName(site: Site, operand: number): Name | undefined {
  const part = placeOf(site)?.parts[operand];
  return part ? { kind: NAME_KINDS[part[0] as NameKind], name: decodeName(part.slice(1)) } : undefined;
}

function decodeName(name: string): string {
  if (!name.includes("%")) return name;
  return name.replace(/%(..)/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Nothing for a library or host function. */
export function functionInfo(callee: Pick<LuaFunction, "site">): FunctionInfo | undefined {
  const place = placeOf(callee.site ?? NATIVE);
  if (place === undefined) return undefined;
  const [lines, parameters, upvalues, flags, environment] = place.parts.map((part, at) =>
    Number(at ? part : part.slice(1)),
  );
  return {
    table: place.table,
    site: callee.site!,
    firstLine: place.line,
    lastLine: place.line + lines,
    parameters,
    upvalues,
    environment,
    hasVarargs: (flags & HAS_VARARGS) !== 0,
    isMethod: (flags & IS_METHOD) !== 0,
  };
}

/** `file:line: `, or nothing for a native site. */
export function position(site: Site): string {
  const place = placeOf(site);
  return place ? `${shortSource(place.table.name)}:${place.line}: ` : "";
}

/** A chunk name as messages show it: at most 59 bytes. */
export function shortSource(name: string): string {
  if (name[0] === "=") return name.slice(1, 60);
  if (name[0] === "@") return name.length <= 60 ? name.slice(1) : "..." + name.slice(-56);
  const head = name.slice(0, 45).split("\n")[0];
  return `[string "${head}${head.length < name.length || name.length === 45 ? "..." : ""}"]`;
}

/** Whether its first value is `self` or `this`. */
export function takesThis(callee: LuaFunction): boolean {
  return callee.withThis === callee || functionInfo(callee)?.isMethod === true;
}
