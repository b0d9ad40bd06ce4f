/**
 * Compiling is most of the cost, so each program is compiled one way. `share` is in percent.
 * A `built` one becomes a module, is bundled and minified, and runs under a plain Node.
 */
export const targets = [
  { share: 42, reference: "lua5.4", lua: "5.4", optimize: "speed" },
  { share: 10, reference: "lua5.4", lua: "5.4", optimize: "speed", metered: true },
  { share: 5, reference: "lua5.4", lua: "5.4", optimize: "speed", built: true },
  { share: 9, reference: "lua5.4", lua: "5.4", optimize: "size" },
  { share: 2, reference: "lua5.4", lua: "5.4", optimize: "size", built: true },
  { share: 5, reference: "lua5.4", lua: "5.4", optimize: "off" },
  { share: 7, reference: "lua5.3", lua: "5.3", optimize: "speed" },
  { share: 7, reference: "lua5.2", lua: "5.2", optimize: "speed" },
  { share: 7, reference: "lua5.1", lua: "5.1", optimize: "speed" },
  { share: 1, reference: "lua5.1", lua: "5.1", optimize: "speed", built: true },
  { share: 3, reference: "lua5.1", lua: "5.1", optimize: "size", metered: true },
  { share: 2, reference: "luajit", lua: "5.1", optimize: "speed" },
];

/** The sign of a NaN and the address of an object may differ. */
export function normalize(output: string, lua: string) {
  // Of the older dialects' errors, the place and the kind count, but not every word.
  if (lua < "5.4") output = output.replace(/(attempt to \w+|bad argument|invalid|: number)[^"]*/g, "$1");
  // Lua 5.4.4 does not note its place before an integer division, and so names an earlier line.
  output = output.replace(/\w+:\d+: (?=attempt to (divide by zero|perform 'n%))/g, "");
  // Whether an operand has a name depends on how far constants are folded, which Lua does in more cases.
  output = output.replaceAll("'integer index'", "'?'").replace(/ \((local|upvalue) 'fixed\w+'\)/g, "");
  return output.replace(/ *[-+]?nan */gi, " nan ").replace(/: (builtin: ?)?(0x|#)[0-9a-f]+/g, ": address");
}

/** Within a function, lua5.1 takes the constants 0 and -0 for one. Behind a call, no numeral is folded to -0. */
export function forReference(source: string, reference: string) {
  if (reference !== "lua5.1") return source;
  return source.replace(/"[^"]*"|(\b\d[\w.]*(?:(?<=\de)-\d+)?)/g, (text, numeral) =>
    numeral ? `same(${text})` : text,
  );
}
