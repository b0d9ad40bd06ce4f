import { expect, test } from "vitest";
import { formatDiagnostic } from "../../compiler/diagnostics/format.js";
import { readSource } from "../../compiler/source/source-file.js";
import { lua51, lua52, lua53, lua54, lua55 } from "../../runtime/core/model/dialects.js";
import { parseLua } from "./parse.js";

const diagnose = (source: string | Uint8Array, dialect = lua54) =>
  parseLua(readSource(source, "game/player.lua"), dialect).diagnostics;
const summarise = (source: string | Uint8Array, dialect = lua54) =>
  diagnose(source, dialect).map(({ code, line, column }) => `${line}:${column} ${code}`);

test.for([
  ["print(“hi”)", "1:7 curly-quote", "curly quotes"],
  ["print(‘hi’, ‘ho’)", "1:7 curly-quote", "curly quotes"],
  ['print("hi”)', "1:10 curly-quote", "curly quotes"],
  [Buffer.from("print(\x93hi\x94)", "latin1"), "1:7 curly-quote", "curly quotes"],
  ["local\u00a0x = 1", "1:6 invisible-character", "no-break space"],
  [Buffer.from("x =\xa01", "latin1"), "1:4 invisible-character", "no-break space"],
  ["x = 1\n\ufeffy = 2", "2:1 invisible-character", "U+FEFF"],
  ["x = 2 – 1", "1:7 invalid-character", "U+2013"],
  ["if a != b then end", "1:6 foreign-operator", "'!='"],
  ["if a === b then end", "1:6 foreign-operator", "'==='"],
  ["if a && b then end", "1:6 foreign-operator", "'&&'"],
  ["x = a || b", "1:7 foreign-operator", "'||'"],
  ["if !a then end", "1:4 foreign-operator", "'!'"],
  ["t.n += 1", "1:5 foreign-operator", "'+='"],
  ["s ..= 'x'", "1:3 foreign-operator", "'..='"],
  ["i++", "1:2 foreign-operator", "'++'"],
  ["i--\nprint(i)", "1:2 foreign-operator", "'--'"],
  ["// note\nx = 1", "1:1 foreign-comment", "'//'"],
  ["f() // note", "1:5 foreign-comment", "'//'"],
  ["x = 1 // the first one\ny = 2", "1:7 foreign-comment", "'//'"],
  ["x = 1 // first one\ny = 2", "1:7 foreign-comment", "'//'"],
  ["/* a\nb */ x = 1", "1:1 foreign-comment", "'/*'"],
  ["f()\n# note", "2:1 foreign-comment", "'#'"],
  ["while a do\n  continue\nend", "2:3 foreign-keyword", "'continue'"],
  [Buffer.from("\x1bLuaT\0\x19\x93\r\n\x1a\n", "latin1"), "1:1 bytecode", "precompiled"],
  [Buffer.from("\x1bLJ\x02\x08", "latin1"), "1:1 bytecode", "precompiled"],
  ["return 1\nprint(2)", "2:1 statement-after-return", "'print'"],
  ["t = {\n  a = 1\n  b = 2,\n}", "3:3 expected-token", "','"],
  ['print("a"\nprint("b")', "1:6 unclosed", "never closed"],
  ["x = 1\nend", "2:1 expected-token", "no block to close"],
  ["x = 1\n--[==[ note ]]", "2:3 unfinished-comment", "never closed"],
  ["x = 3x", "1:5 malformed-number", "'3x'"],
  ["f() = 1", "1:1 not-assignable", "cannot assign"],
  ["break", "1:1 break-outside-loop", "not inside a loop"],
] as const)("%j is one error that names its cause", ([source, summary, cause]) => {
  expect(summarise(source)).toEqual([summary]);
  expect(diagnose(source)[0].message).toContain(cause);
});

test("an unclosed block is found by its indentation, and shown where it opens", () => {
  const [diagnostic] = diagnose("function hit()\n  if hp <= 0 then\n    die()\nend\n\nhit()");
  expect(formatDiagnostic(diagnostic)).toBe(
    [
      "error[unclosed]: this 'if' is never closed",
      "  ┌─ game/player.lua:2:3",
      " 2│   if hp <= 0 then",
      "  │   ^^ opened here",
      "  = 'end' expected before the end of the file (line 6)",
    ].join("\n"),
  );
  expect(diagnostic).toMatchObject({
    luaMessage: "'end' expected (to close 'function' at line 1) near <eof>",
    luaLine: 6,
    incomplete: true,
  });
});

test("one run reports each mistake once", () => {
  const source = `local limit <const> = 1
if a != 2 && b then
  limit = 3
  local = 4
end
local t = {
  a = ,
  b = 2,
}
if a = 3 then
  print("abc)
elseif a b then
end
for i = 1 10 do break end
function f(a,, b)
  return a
end
goto nowhere`;
  expect(summarise(source)).toEqual([
    "2:6 foreign-operator",
    "2:11 foreign-operator",
    "3:3 assignment-to-constant",
    "4:9 expected-token",
    "7:7 unexpected-token",
    "10:6 expected-token",
    "11:9 unfinished-string",
    "12:10 expected-token",
    "14:11 expected-token",
    "15:14 expected-token",
    "18:1 undefined-label",
  ]);
});

test("a run stops at twenty errors", () => {
  expect(diagnose("x += 1\n".repeat(1000))).toHaveLength(20);
});

test.for([
  ["x = a // b", lua51, "5.4"],
  ["x = a & b", lua52, "5.4"],
  ["local x <const> = 1", lua53, "5.4"],
  ["while a do break; f() end", lua51, "5.4"],
  ["global x", lua54, "5.5"],
  ["function f(...rest) end", lua54, "5.5"],
  ["for i = 1, 2 do i = 3 end", lua55, "5.4"],
  ["local goto = 1", lua54, "5.1"],
  ['x = s:find("\\.")', lua54, "5.1"],
] as const)("%j names the flag under which it is valid", ([source, dialect, version]) => {
  expect(diagnose(source, dialect).map(({ hint }) => hint)).toEqual([
    expect.stringContaining(`--lua ${version}`),
  ]);
});

test("an error in every dialect names no flag", () => {
  expect(diagnose("x = = 1")[0].hint).toBeUndefined();
});

test("carets line up after tabs and wide characters", () => {
  const lines = formatDiagnostic(diagnose('\tx = "世e\u0301" $')[0]).split("\n");
  expect(lines.slice(2, 4)).toEqual([' 1│     x = "世e\u0301" $', `  │ ${" ".repeat(14)}^`]);
});

test("only colour puts escape sequences in the output", () => {
  const [diagnostic] = diagnose('x = "\x1b[2J" $');
  expect(formatDiagnostic(diagnostic)).not.toContain("\x1b");
  expect(formatDiagnostic(diagnostic, { color: true }).replace(/\x1b\[[\d;]+m/g, "")).toBe(
    formatDiagnostic(diagnostic),
  );
});

test("a long line is cut down to the part around the fault", () => {
  const [{ excerpt, highlight, column }] = diagnose(`t = {${'"é",'.repeat(100_000)} $ ${"1,".repeat(1000)}}`);
  expect(column).toBe(400_007);
  expect(excerpt.length).toBeLessThan(210);
  expect(excerpt.slice(highlight.start, highlight.end)).toBe("$");
});
