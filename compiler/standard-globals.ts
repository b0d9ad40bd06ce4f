import { versionedNames } from "../runtime/lib/dialects/names.js";

// prettier-ignore
const globalsOfEveryDialect = [
  "_G", "_VERSION", "arg", "assert", "collectgarbage", "coroutine", "debug", "dofile", "error", "getmetatable",
  "io", "ipairs", "load", "loadfile", "math", "next", "os", "package", "pairs", "pcall", "print", "rawequal",
  "rawget", "rawset", "require", "select", "setmetatable", "string", "table", "tonumber", "tostring", "type",
  "xpcall",
];

/** The globals that some dialect of Lua has. */
export const standardGlobals: ReadonlySet<string> = new Set([
  ...globalsOfEveryDialect,
  ...Object.keys(versionedNames).filter((name) => !name.includes(".")),
]);
