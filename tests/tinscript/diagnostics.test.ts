import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { compile, compileChunk } from "moonlift";
import { describe, expect, test } from "vitest";
import { tinScriptLanguage } from "../../compiler/languages/tinscript/language.js";
import { readSource } from "../../compiler/source/source-file.js";
import { projectRoot } from "../support/paths.js";
import { findPrograms } from "../support/program-files.js";
import { outcome, recording } from "./support.js";

const check = (source: string) =>
  tinScriptLanguage.parse(readSource(source, "a.tin"), tinScriptLanguage.dialect!, { warns: true })
    .diagnostics;

/** `‸` marks where the first diagnostic is to point. */
function expectFirst(marked: string, severity: string, words: string) {
  const [first] = check(marked.replace("‸", ""));
  expect([first?.severity, first?.column]).toEqual([severity, marked.indexOf("‸") + 1]);
  expect(`${first.message} / ${first.hint}`).toContain(words);
}

describe("errors", () => {
  test.each([
    ["int i; for (‸int j = 0; j < 3; ++j) {}", "declare it before the loop"],
    ["‸for (;;) {}", "needs its first two clauses"],
    ["int i; i‸++;", "write '++x'"],
    ["int i; int j = ‸++i;", "gives no value"],
    ["int a; int b; a = b ‸= 1;", "an assignment gives no value"],
    ["int a‸, b;", "names one variable"],
    ["int[3] a ‸= 1;", "an array has no initialiser"],
    ["int a; int ‸a[3];", "int[size] a"],
    ["float f = ‸.5;", "digits on both sides"],
    ["float f = ‸1e3;", "no exponent"],
    ["vector3f v = (1‸, 2, 3);", '"1 2 3"'],
    ["vector3f v; Print(v:‸w);", "x, y or z"],
    ["int i = (‸int) 2.5;", "no casts"],
    ["bool b = !‸!true;", "two prefix operators"],
    ["if (1) ‸if (2) Print(1);", "needs braces"],
    ["int i = 1 ‸? 2 : 3;", "no conditional operator"],
    ["var ‸x = 1;", "TinScript has no 'var'"],
    ["object o = new ‸Ship();", "create Ship()"],
    ["Ship ‸s = create Ship();", "has the type 'object'"],
    ["Fire(‸int n) {}", "begins with the type of its result"],
    ["void Ship‸.Fire() {}", "Ship::Fire"],
    ['Print("a\\"‸b");', "no escapes"],
    ['‸#include "b.tin"', "Include("],
    ['int d; schedule(0, ‸d, hash("F"));', "written as an integer"],
    ["void A::OnCreate(int ‸n) {}", "takes no parameters"],
    ["void F(int a) {} void ‸F(float a) {}", "no overloading"],
    ["void ‸Print() {}", "is built in"],
    ["‸break;", "not inside a loop"],
    ["‸return;", "not inside a function"],
    ["void F() ‸{ Print(1);", "never closed"],
  ])("%s", (marked, words) => expectFirst(marked, "error", words));
});

describe("warnings", () => {
  test.each([
    ["int score; Print(‸scroe);", "did you mean 'score'?"],
    ["void A::F() { int self.hp; ‸hp = 1; }", "self.hp"],
    ["‸print(1);", "did you mean 'Print'?"],
    ['string a; Print(‸a == "b");', "use StringCmp"],
    ['Print(‸"hp: " + 3);', "StringCat joins"],
    ['vector3f v = ‸"1 2";', "not a vector3f"],
    ["int n; float ‸n;", "keeps the type int"],
    ["bool a; Print(‸a != true);", "gives the answer of '=='"],
    ["object a; Print(‸a != 0);", "gives the answer of '=='"],
    ["int a; Print(‸a < 2147483647);", "compare the wrong way"],
    ["Print(‸4 * (7 - 7 * 6));", "grouped wrongly"],
    ["Print(‸3 ^ 8 * 3 - 3 - 6 ^ 7);", "grouped wrongly"],
    ["{ ‸} Print(1);", "ends the file"],
    ["void F() { ‸1 + 2; }", "not used"],
    ["int F() { ‸return true; }", "this returns 0"],
    ['int F() { Print(1); return 1; } Print("a", ‸F());', "wipes the arguments"],
    ["void F(string s) {} F(‸1);", "can vanish"],
    ["hashtable t; int k; int t[‸k];", "can be lost"],
    ["object o = ‸create CScriptObject(); o.GetObjectName();", "<hash:0x00000000>"],
    ['int r = schedule(0, 1, hash("F")); ‸ScheduleCancel(r);', "whose target is 0"],
    ['schedule(0, 30, hash("F")); schedule(0, 10, hash("F")); ‸schedule(0, 20, hash("F"));', "out of turn"],
    ['int F() {} ‸schedule(0, 1, hash("F"));', "crashes"],
  ])("%s", (marked, words) => expectFirst(marked, "warning", words));

  test.each(["Print(4 * (7 - (7 * 6)), 1 != 2, StringCat(1, 2));", 'Print(StringCat(StringCat("a"), "b"));'])(
    "none for %s",
    (source) => {
      expect(check(source)).toEqual([]);
    },
  );
});

test("files are read alike however they were saved", () => {
  const source = '// é\nstring s = "a\nb é";\nPrint(StringLen(s), s);\n';
  const forms = [
    source,
    source.replaceAll("\n", "\r\n"),
    source.replaceAll("\n", "\r"),
    `#!/usr/bin/env moonlift\n${source}\x1a`,
    Buffer.from(`\ufeff${source}`),
    Buffer.from(`\ufeff${source}`, "utf16le"),
  ];
  for (const form of forms) {
    const { context, lines } = recording();
    context.run(compileChunk(form, { name: "A.TIN" }));
    expect(lines()).toEqual(["6a", "b é"]);
  }
});

test("long chains compile, and deep nesting is an error", () => {
  const head = "void A::OnCreate() : CScriptObject { int self.n = 1; } object a = create A();";
  const branches = Array.from({ length: 500 }, (_, at) => `if (a.n == ${500 - at}) Print(${at});`).join(
    " else ",
  );
  expect(
    outcome(`${head} Print(0${" + 1".repeat(5000)}, " ", 0${" + a.n".repeat(500)}); ${branches}`).lines,
  ).toEqual(["5000 500", "499"]);
  for (const source of [
    "(".repeat(1e4),
    "{".repeat(1e4),
    `a${".b".repeat(1e4)};`,
    "F(".repeat(1e4),
    "create A(".repeat(1e4),
  ]) {
    expect(check(source)[0].code).toBe("nested-too-deeply");
  }
});

test("no mutation of a program crashes the compiler, or gives JavaScript that does not parse", () => {
  const programs = findPrograms(join(projectRoot, "tests/programs/tinscript")).map(({ path }) =>
    readFileSync(path, "utf8")
      .replace(/\/\/.*/g, "")
      .match(/"[^"]*"|[\w.]+|\S\S?(?<![\w"])|\S/g)!,
  );
  const words = [...new Set(programs.flat()), "\0", "é", "/*", "`"];
  const edit = fc.tuple(fc.nat(), fc.nat(1), fc.option(fc.constantFrom(...words)));
  const property = fc.property(
    fc.constantFrom(...programs),
    fc.array(edit, { minLength: 1, maxLength: 2 }),
    fc.boolean(),
    (program, edits, debug) => {
      const tokens = [...program];
      for (const [at, removed, word] of edits)
        tokens.splice(at % tokens.length, removed, ...(word ? [word] : []));
      const source = tokens.join(" ");
      const isValid = check(source).every(({ severity }) => severity !== "error");
      if (!isValid) return;
      expect(compile(source, { name: "a.tin" }).code).not.toBe("");
      compileChunk(source, { name: "a.tin", debug });
    },
  );
  fc.assert(property, { seed: 16, numRuns: Number(process.env.PROGRAMS ?? 1000) });
});
