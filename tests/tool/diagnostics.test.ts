import { readFileSync } from "node:fs";
import { parse } from "acorn";
import fc from "fast-check";
import { compile } from "moonlift";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { savedForms } from "../parser/saved-forms.js";
import { projectRoot } from "../support/paths.js";
import { loaded, run } from "./run.js";

const diagnose = (source: string | Uint8Array) => compile(source, { name: "a.tool" }).diagnostics;

test.for([
  ["Run() {\n  x = 1\n  y = 2;\n}", "missing-semicolon", "2:7", "';' belongs after this"],
  ["Run() {\n  if (x) {\n}", "unclosed", "1:7", "never closed"],
  ["A() {\nB() { }", "unexpected-token", "2:5", "is a '}' missing above?"],
  ['Echo("hi");', "outside-function", "1:1", "starts at Run()"],
  ["count = 0;", "outside-function", "1:1", "outside a function"],
  ["void Run() { }", "unexpected-token", "1:1", "no keyword and no type"],
  ["Run() { }\n}", "unexpected-token", "2:1", "closes nothing"],
  ['#include "b.tool"', "unexpected-token", "1:1", "the host compiles several files"],
  ["#define N 1", "unexpected-token", "1:1", "#const NAME value"],
  ["#const N = 1", "unexpected-token", "1:10", "#const NAME value"],
  ["#const N 1 + 2", "unexpected-token", "1:12", "one number or string"],
  ["#const N 1\nRun() { N++; }", "assignment-to-constant", "2:9", "cannot change"],
  ["F(a b) { }", "unexpected-token", "1:5", "expected ',', ';' or ')'"],
  ["F(a = 1) { }", "unexpected-token", "1:5", "no default"],
  ["F(a; a) { }", "duplicate-parameter", "1:6", "already in this header"],
  ["F() { }\nF() { }", "duplicate-name", "2:1", "on line 1"],
  ["Run() { x.Show(); }", "unexpected-token", "1:10", "called with '->'"],
  ["Run() { Echo(x->size); }", "field-access", "1:17", "bare name"],
  ["Run() { switch (x) { } }", "unexpected-token", "1:20", "no 'switch'"],
  ["Run() { var x = 1; }", "unexpected-token", "1:13", "of the header"],
  ["Run() { Return x; }", "unexpected-token", "1:16", "lower case"],
  ["Run() { retrun x; }", "unexpected-token", "1:16", "expected ';'"],
  ["Run() { if (x); { } else { } }", "unexpected-token", "1:21", "follows no 'if'"],
  ["Run() { Echo('hi'); }", "long-character", "1:14", "double quotes"],
  ['Run() { Echo("hi);\n}', "unfinished-string", "1:14", "end of the line"],
  ["Run() { x + 1 = 2; }", "not-assignable", "1:9", "'==' compares"],
  ["Run() { break; }", "break-outside-loop", "1:9", "not inside a loop"],
  ["Run() { return this; }", "no-object", "1:16", "outside a class"],
  ["class A { f; static M(); }\nA::M() { return f; }", "no-object", "2:17", "a static method"],
  ["class A { M() { } }", "unexpected-token", "1:15", "follows the class"],
  ["class A { f = 1; }", "unexpected-token", "1:13", "in the constructor"],
  ["class A { public: f; }", "unexpected-token", "1:17", "no sections"],
  ["class A : B, C { }", "unexpected-token", "1:12", "at most one base"],
  ["class A : B { }\nclass B : A { }", "bad-base", "1:11", "its own ancestors"],
  ["class A { } class B { }\nA::M() { B*->M(); }", "bad-cast", "2:10", "not an ancestor"],
  [`Run() { x = ${"(".repeat(100_000)}`, "nested-too-deeply", "1:211", "200 levels"],
  [`Run() { ${"if(x)".repeat(100_000)}`, "nested-too-deeply", "1:1007", "200 levels"],
] as const)("slip %# has its code, place and advice", ([source, code, place, words]) => {
  const [first] = diagnose(source);
  expect([first.severity, first.code, `${first.line}:${first.column}`]).toEqual(["error", code, place]);
  expect(`${first.message} ${first.label} ${first.hint}`).toContain(words);
});

test("one run reports each faulty statement", () => {
  expect(
    diagnose("A() {\n a = ;\n b = 1;\n c = (;\n}\nB(1) { }\nC() { d = 2 }").map(({ line }) => line),
  ).toEqual([2, 4, 6, 7]);
});

const classes = `class A { f; static S(); } class B : Elsewhere { }
  A::M(a) { } A::S() { } F(a) { } class C : A { } C::M() { }`;

test.for([
  ["F();", "'F' takes 1 argument, but is given 0"],
  ["F(1, 2);", "'F' takes 1 argument, but is given 2"],
  ["StringFormat();", "'StringFormat' takes at least 1 argument, but is given 0"],
  ["Handle();", "'Handle' takes 1 argument, but is given 0"],
  ["Long(1, 2);", "'Long' takes 0 or 1 arguments, but is given 2"],
  ["new A()->M();", "'A::M' takes 1 argument, but is given 0"],
  ["new C()->M(1);", "'C::M' takes 0 arguments, but is given 1"],
  ["new A(1);", "'new A' takes 0 arguments, but is given 1: the class has no constructor"],
  ["new A()->Miss();", "class 'A' has no method 'Miss'"],
  ["x->M();", "'->M' needs an object, not null"],
  ['"s"->M();', "'->M' needs an object, not a String"],
  ["A::M(1);", "'A::M' is not static, so it needs an object of that class"],
  ["new Z(1);", "there is no class 'Z'"],
  ["new B();", "there is no class 'Elsewhere', which 'B' derives from"],
  ["g = 1; g();", "'g' is a Long, not a function"],
  ['echo("x");', "there is no function 'echo'; did you mean 'Echo'?"],
  ["Unheard();", "there is no function 'Unheard': a script must define it, or the host must supply it"],
  [
    "PrintReport();",
    "there is no function 'PrintReport': a script must define it, or the host must supply it",
  ],
  ['Database("dsn");', "'Database' is tied to a database, so the host must supply it"],
  ["DBOpenCursor(1);", "'DBOpenCursor' is tied to a database, so the host must supply it"],
  ["RegOpenKey(1);", "'RegOpenKey' is tied to Windows, so the host must supply it"],
  ["x += 1;", "'+' cannot take null and a Long"],
  ["x++;", "'++' cannot take null"],
  ['y = "a" + x;', "'+' cannot take a String and null"],
  ['x = "a" < 1;', "'<' cannot take a String and a Long"],
  ["x = 1.5 & 1;", "'&' cannot take a Double and a Long"],
  ["x = Vector(2)[2];", "index 2 is outside a Vector of size 2"],
  ["Vector()[0] = 1;", "index 0 is outside a Vector of size 0"],
  ["x = Vector(2)[1.0];", "an index must be an integer, not a Double"],
  ["Map()[1.5] = 1;", "a key must be a String or an integer, not a Double"],
  ["x = Stack()[0];", "'[]' needs a Vector or a Map, not a Stack"],
  ["StringLength(5);", "StringLength: argument 1 must be a String, not a Long"],
  ["StackPush(Queue(), 1);", "StackPush: argument 1 must be a Stack, not a Queue"],
  ['SubString("abc", 4, 1);', "SubString: index 4 is outside a String of size 3"],
  ["Vector(2000000000);", "Vector: a Vector holds at most 16777216 items"],
  [
    'SetAppEnvField("k", Map());',
    "SetAppEnvField: the context holds only strings, numbers, dates and byte arrays, not a Map",
  ],
  ["DateTime(2001, 2, 29, 0, 0, 0);", "DateTime: there is no such moment as 2001-2-29 0:0:0"],
  ['DateAdd("year", GetDate(), 2000000000);', "DateAdd: a date must be in the years 1 to 9999"],
  [
    'DatePart("week", GetDate());',
    "DatePart: the part must be one of year, month, day, hour, minute, second",
  ],
  [
    'CalculatorEvaluate(Calculator(), "1 + * 2");',
    "CalculatorEvaluate: expected a value at column 5 of the formula",
  ],
])("%s halts", ([body, message]) => {
  expect(() => run(body, classes)).toThrow(expect.objectContaining({ message: `a.tool:1: ${message}` }));
});

test.for(Object.keys(savedForms))("a file with %s runs, and has errors in the right place", (form) => {
  expect(
    loaded([savedForms[form]('// first\n#const S "é世😀"\nRun() { return S; } // note\n')]).script.Run(),
  ).toBe("é世😀");
  expect(diagnose(savedForms[form]('// first\nRun() {\ns = "é世😀" $; }\n'))).toMatchObject([
    { line: 3, column: 12 },
  ]);
});

const repeated = (count: number, part: (index: number) => string, between = "") =>
  Array.from({ length: count }, (_, index) => part(index)).join(between);

test.for([
  ["a sum", `x = 1; return ${repeated(2000, () => "x", " + ")};`, 2000],
  ["a condition", `x = 1; if (${repeated(2000, () => "x", " && ")}) return 1;`, 1],
  ["indexing", `x = Vector(2); x[0] = x; x${"[0]".repeat(1000)}[1] = 4; return x[1];`, 4],
  ["else if", `x = 999; ${repeated(1000, (n) => `if (x == ${n}) return ${n};`, " else ")}`, 999],
  ["commas", `x = 0; return (${repeated(1000, () => "x++", ", ")});`, 999],
  [
    "arguments",
    `return StringConcat(${repeated(40, () => '"a"', ", ")}) == PadLeft("", 0) ? 0 : Many(${repeated(40, String, ", ")});`,
    39,
  ],
  ["nesting", `x = 1; return ${"-(x + ".repeat(90)}x${")".repeat(90)};`, 1],
] as const)("%s may be long", ([, body, expected]) => {
  expect(run(body, `Many(${repeated(40, (n) => `p${n}`, ", ")}) { return p39; }`)).toBe(expected);
});

test("names that mean something to JavaScript or to the compiler are ordinary", () => {
  const names =
    "Math site at chunk self undefined toolAdd arguments __proto__ _ENV payload meta hash arr constructor".split(
      " ",
    );
  const sum = `${names.map((name) => `${name} = 1;`).join(" ")} return ${names.join(" + ")};`;
  const definitions = `class Object { ${names.join(", ")}; } Object::constructor() { ${sum} } Object::__proto__(; ${names.join(", ")}) { ${sum} }
    Globals() { ${sum} }`;
  expect(run("x = new Object(); return x->constructor() + x->__proto__() + Globals();", definitions)).toBe(
    3 * names.length,
  );
});

const runs = Number(process.env.FUZZ_INPUTS ?? 400);

test("mutated programs give a diagnostic or valid JavaScript", { timeout: 120_000 + runs * 100 }, () => {
  const corpus = globSync("tests/programs/tool/*.tool", { cwd: projectRoot, absolute: true })
    .sort()
    .flatMap((file) => readFileSync(file, "latin1").split(/\n\n(?=\S)/))
    .filter((piece) => piece.length < 1200)
    .map((piece) => piece.match(/\w+|"[^"\n]*"|\*?->|::|\+\+|[^]/g) ?? []);
  const fragments =
    `x , ; ( ) { } [ ] ? : :: -> *-> = += ++ - ! && == 1 2.5 0x 'a' ' " \\ /* // # #const this nil new class static
    if else for do while return break continue Long \0 \xff \n`.split(" ");
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...fragments));
  let compiled = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...corpus),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      (piece, edits) => {
        const tokens = [...piece];
        for (const [at, count, fragment] of edits) tokens.splice(at % (tokens.length + 1), count, fragment);
        const { code, diagnostics } = compile(Buffer.from(tokens.join(""), "latin1"), { name: "a.tool" });
        expect(code === "").toBe(diagnostics.some(({ severity }) => severity === "error"));
        compiled += parse(code, { ecmaVersion: 2022, sourceType: "module" }).body.length && 1;
      },
    ),
    { numRuns: runs, seed: Number(process.env.FUZZ_SEED ?? 1) },
  );
  expect(compiled).toBeGreaterThan(runs / 20);
});
