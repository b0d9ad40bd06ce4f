import type { Dialect } from "../../core/model/dialects.js";

/** The first and the last dialect that have a name, and what to write in the later ones. */
type Availability = readonly [first: string, last: string, instead?: string];

/** The library names that some dialects lack. A table's own entry covers its fields. */
export const versionedNames: Readonly<Record<string, Availability | undefined>> = {
  bit: ["5.1", "5.1"],
  gcinfo: ["5.1", "5.1", 'collectgarbage("count")'],
  getfenv: ["5.1", "5.1", "_ENV"],
  setfenv: ["5.1", "5.1", "_ENV, or the last argument of load"],
  newproxy: ["5.1", "5.1", "a table with a metatable"],
  "debug.getfenv": ["5.1", "5.1"],
  "debug.setfenv": ["5.1", "5.1"],
  "math.mod": ["5.1", "5.1", "math.fmod"],
  "string.gfind": ["5.1", "5.1", "string.gmatch"],
  "table.foreach": ["5.1", "5.1", "pairs"],
  "table.foreachi": ["5.1", "5.1", "ipairs"],
  "table.getn": ["5.1", "5.1", "the # operator"],
  "table.setn": ["5.1", "5.1"],
  loadstring: ["5.1", "5.2", "load"],
  module: ["5.1", "5.2", "a table that the file returns"],
  unpack: ["5.1", "5.2", "table.unpack"],
  "package.loaders": ["5.1", "5.2", "package.searchers"],
  "package.seeall": ["5.1", "5.2"],
  "table.maxn": ["5.1", "5.2"],
  "math.atan2": ["5.1", "5.4", "math.atan"],
  "math.cosh": ["5.1", "5.4"],
  "math.log10": ["5.1", "5.4", "math.log(x, 10)"],
  "math.pow": ["5.1", "5.4", "the ^ operator"],
  "math.sinh": ["5.1", "5.4"],
  "math.tanh": ["5.1", "5.4"],
  bit32: ["5.2", "5.3", "the bitwise operators"],
  rawlen: ["5.2", "5.5"],
  "debug.getuservalue": ["5.2", "5.5"],
  "debug.setuservalue": ["5.2", "5.5"],
  "debug.upvalueid": ["5.2", "5.5"],
  "debug.upvaluejoin": ["5.2", "5.5"],
  "package.searchers": ["5.2", "5.5"],
  "package.searchpath": ["5.2", "5.5"],
  "table.pack": ["5.2", "5.5"],
  "table.unpack": ["5.2", "5.5"],
  utf8: ["5.3", "5.5"],
  "coroutine.isyieldable": ["5.3", "5.5"],
  "math.maxinteger": ["5.3", "5.5"],
  "math.mininteger": ["5.3", "5.5"],
  "math.tointeger": ["5.3", "5.5"],
  "math.type": ["5.3", "5.5"],
  "math.ult": ["5.3", "5.5"],
  "string.pack": ["5.3", "5.5"],
  "string.packsize": ["5.3", "5.5"],
  "string.unpack": ["5.3", "5.5"],
  "table.move": ["5.3", "5.5"],
  "debug.setcstacklimit": ["5.4", "5.4"],
  warn: ["5.4", "5.5"],
  "coroutine.close": ["5.4", "5.5"],
  "table.create": ["5.5", "5.5"],
};

export function lacks(dialect: Dialect, name: string): boolean {
  const availability = Object.hasOwn(versionedNames, name) ? versionedNames[name] : undefined;
  return availability !== undefined && (dialect.name < availability[0] || dialect.name > availability[1]);
}
