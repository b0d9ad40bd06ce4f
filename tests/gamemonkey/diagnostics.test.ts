import fc from "fast-check";
import { compile, compileChunk } from "moonlift";
import { createState } from "moonlift/runtime";
import { expect, test } from "vitest";
import { savedForms } from "../parser/saved-forms.js";

const diagnose = (source: string | Uint8Array) => compile(source, { name: "a.gm" }).diagnostics;
const run = (source: string | Uint8Array) => createState().run(compileChunk(source, { name: "a.gm" }));

test.for([
  ["x = 1\ny = 2;", "missing-semicolon", 1, 5],
  ["if (x) {\n  y = 1;\n", "unclosed", 1, 8],
  ["if (x) y = 1;", "unexpected-token", 1, 8],
  ["x = 1;\nx++;", "postfix-step", 2, 2],
  ['x = "é世" ? 1;', "unexpected-character", 1, 10],
  ['x = "open;', "unfinished-string", 1, 5],
  ["x = 1; /* open", "unfinished-comment", 1, 8],
  ["f() = 1;", "not-assignable", 1, 1],
  ["x = '';", "empty-character", 1, 5],
  ["break;", "break-outside-loop", 1, 1],
  ["f = function(a, a) {};", "duplicate-parameter", 1, 17],
  [`x = ${"(".repeat(100_000)}`, "nested-too-deeply", 1, 205],
] as const)("syntax error %# has its code and place", ([source, code, line, column]) => {
  expect(diagnose(source)[0]).toMatchObject({ severity: "error", file: "a.gm", code, line, column });
});

test("one run reports each faulty statement", () => {
  expect(diagnose("a = ;\nb = 1;\nc = (;\nd = 2\n").map(({ line }) => line)).toEqual([1, 3, 4]);
});

test.for([
  ["x = 0;\nreturn 1 / x;", "a.gm:2: divide by zero"],
  ["t = {};\nt.a.b = 1;", "a.gm:2: setdot failed for 'b': field 'a' is null"],
  ['return {} + "s";', "a.gm:1: operator add undefined for type table and string"],
  ['return sqrt("4");', "a.gm:1: sqrt: expecting param 0 as float or int, got string"],
  ["foreach (v in 5) {}", "a.gm:1: foreach expression has no iterator function"],
  ['\nassert(0, "no fuel");', "a.gm:2: no fuel"],
  ['doString("x = ;");', `a.gm:1: doString: [string "x = ;"]:1: expected a value, found ';'`],
])("%s fails as it runs", ([source, message]) => {
  expect(() => run(source)).toThrow(message);
});

test.for(Object.keys(savedForms))("a file with %s runs, and has errors in the right place", (form) => {
  expect(run(savedForms[form]('// first\ns = "é世😀"; // note\nreturn s + `a\nb`;\n'))).toMatch(
    /^é世😀a[\r\n]+b$/,
  );
  expect(diagnose(savedForms[form]('// first\n\ns = "é世😀" $;\n'))).toMatchObject([{ line: 3, column: 12 }]);
});

const repeated = (count: number, part: (index: number) => string, between = "") =>
  Array.from({ length: count }, (_, index) => part(index)).join(between);

test.for([
  ["a sum", `x = 1; return ${repeated(3000, () => "x", " + ")};`, 3000],
  ["a condition", `x = 1; if (${repeated(3000, () => "x", " && ")}) { return 1; }`, 1],
  ["calls", `t = { f = function() { return this; }, n = 4 }; return t${".f()".repeat(2000)}.n;`, 4],
  ["else if", `x = 1999; ${repeated(2000, (n) => `if (x == ${n}) { return ${n}; }`, " else ")}`, 1999],
  ["cases", `switch (1999) { ${repeated(2000, (n) => `case ${n}:`)} { return 1; } }`, 1],
  ["a list", `return {${repeated(20_000, String, ",")}}[19999];`, 19_999],
  ["nesting", `x = 1; return ${"-(x + ".repeat(90)}x${")".repeat(90)};`, 1],
] as const)("%s may be long", ([, source, expected]) => {
  expect(run(source)).toBe(expected);
});

test("names that mean something to JavaScript or to the compiler are ordinary", () => {
  const names = "Math site at chunk self undefined gmAdd unbox arguments __proto__ receiver _ENV".split(" ");
  const body = `${names.map((name) => `${name} = n * 0.5;`).join(" ")} return ${names.join(" + ")} + abs(.x);`;
  expect(run(`return { x = 1, f = function(n) { ${body} } }.f(2);`)).toBe(names.length + 1);
});

test("any run of tokens compiles or is refused", () => {
  const token = fc.constantFrom(
    ..."x y . , ; ; ( ) { } [ ] : = += ++ - ! && == < 1 2.5 'a' \"s\" this null if else for foreach in while dowhile switch case default fork function table global member local return break".split(
      " ",
    ),
  );
  fc.assert(
    fc.property(fc.array(token, { maxLength: 12 }), (tokens) => {
      const { code, diagnostics } = compile(tokens.join(" ") + ";", { name: "a.gm" });
      expect(code === "").toBe(diagnostics.some(({ severity }) => severity === "error"));
    }),
    { numRuns: 2000 },
  );
});
