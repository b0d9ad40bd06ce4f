import type { Dialect } from "../../../runtime/core/model/dialects.js";
import { lacks, versionedNames } from "../../../runtime/lib/dialects/names.js";
import type { Usage } from "../../interface/language.js";

export interface LibraryRow {
  /** The runtime's export. */
  name: string;
  /** The globals that call for it; none if every chunk has it. */
  globals?: string[];
  /** The keys that call for it, since a value may carry them without any global being named. */
  fields?: string[];
  /** The name that `require` gives it under. */
  module?: string;
  /** The library's further exports, each with the functions that it adds. */
  parts?: Record<string, string[]>;
  /** Whether it is no part of Lua, so that a script which reaches all of Lua's globals still has to name it. */
  isExtension?: boolean;
  /** Absent if every dialect has it. */
  exists?: (dialect: Dialect) => boolean;
}

export const loadLibrary = "loadLibrary";
export const compilerGlobals = ["load", "loadstring", "loadfile", "dofile"];

export const stringFunctions =
  "byte char dump find format gfind gmatch gsub len lower match pack packsize rep reverse sub unpack upper".split(
    " ",
  );

function namespace(module: string): LibraryRow {
  return { name: `${module}Library`, globals: [module], module };
}

/** It adapts the other libraries, so it comes before them. */
function dialectRow(version: string): LibraryRow {
  return { name: `lua${version.replace(".", "")}Library`, exists: ({ name }) => name === version };
}

const rows: LibraryRow[] = [
  ...["5.1", "5.2", "5.3", "5.5"].map(dialectRow),
  { name: "coreLibrary", module: "_G" },
  { name: "baseLibrary", globals: ["getmetatable", "newproxy", "select", "unpack", "warn"] },
  { name: "errorLibrary", globals: ["assert", "error", "getfenv", "setfenv"] },
  { name: "iterationLibrary", globals: ["ipairs", "next", "pairs"] },
  { name: "pcallLibrary", globals: ["pcall", "xpcall"] },
  { name: "rawLibrary", globals: ["rawequal", "rawget", "rawlen", "rawset"] },
  { name: "tonumberLibrary", globals: ["tonumber"] },
  { name: "requireLibrary", globals: ["require"] },
  { ...namespace("package"), globals: ["package", "module"] },
  { name: "metatableLibrary", globals: ["setmetatable"] },
  { name: "garbageLibrary", globals: ["collectgarbage", "gcinfo"] },
  namespace("coroutine"),
  { ...namespace("table"), parts: { tableSortLibrary: ["sort"] } },
  namespace("io"),
  { ...namespace("os"), name: "osCoreLibrary", parts: { osDateLibrary: ["date"], osTimeLibrary: ["time"] } },
  {
    ...namespace("string"),
    globals: ["string", "getmetatable"],
    fields: stringFunctions,
    parts: { stringPackLibrary: ["pack", "packsize", "unpack"] },
  },
  { ...namespace("math"), parts: { mathRandomLibrary: ["random", "randomseed"] } },
  ...["utf8", "bit", "bit32"].map((module) => ({
    ...namespace(module),
    exists: (dialect: Dialect) => !lacks(dialect, module),
  })),
  {
    ...namespace("debug"),
    parts: {
      debugInfoLibrary: ["getinfo"],
      debugUpvalueLibrary: ["getupvalue", "setupvalue", "upvalueid", "upvaluejoin"],
    },
  },
  { name: "schedulerLibrary", globals: ["scheduler"], isExtension: true },
];

export function rowsOf(dialect: Dialect): LibraryRow[] {
  return rows.filter(({ exists }) => exists?.(dialect) ?? true);
}

/** Whether `require` gives this name without looking for a file. */
export function isStandardModule(name: string, dialect: Dialect): boolean {
  return rowsOf(dialect).some(({ module }) => module === name);
}

export function luaLibraries(usage: Usage, dialect: Dialect): string[] {
  const { globals, fields, usesEnvironment, wholeValues } = usage;
  const compiles = compilerGlobals.some((name) => globals.has(name));
  const reachesAll =
    compiles ||
    usesEnvironment ||
    globals.has("_G") ||
    globals.has("getfenv") ||
    (globals.has("package") && fields.has("loaded")) ||
    (globals.has("debug") &&
      (fields.has("getregistry") || fields.has("getupvalue") || fields.has("getfenv")));
  const isNeeded = (row: LibraryRow): boolean =>
    !row.globals ||
    row.globals.some((name) => globals.has(name)) ||
    !!row.fields?.some((name) => fields.has(name));
  const partsOf = (row: LibraryRow): string[] => {
    const isWhole = reachesAll || row.globals?.some((name) => wholeValues.has(name));
    return Object.entries(row.parts ?? {})
      .filter(([, functions]) => isWhole || functions.some((name) => fields.has(name)))
      .map(([part]) => part);
  };
  const names = rowsOf(dialect)
    .filter((row) => (row.isExtension ? compiles : reachesAll) || isNeeded(row))
    .flatMap((row) => [row.name, ...partsOf(row)]);
  if (usage.hasFunctions || globals.has("require")) names.push("stackLibrary");
  if (globals.has("js")) names.push("jsLibrary");
  const isMissed = (name: string): boolean => {
    const [global, field] = name.split(".");
    return globals.has(global) && (field === undefined || fields.has(field)) && lacks(dialect, name);
  };
  if (Object.keys(versionedNames).some(isMissed)) names.push("hintLibrary");
  return compiles ? [...names, loadLibrary] : names;
}
