// Typical mistakes get a message or a hint that names the cure.
import { compile } from "moonlift";
import { describe, expect, test } from "vitest";

const slips = {
  lua: [
    ["local f(self, x)\n  return x\nend", "write 'local function f(...)'"],
    ["local f(x)\n  return x\nend", "write 'local function f(...)'"],
    ["x = (a, b)", "expected ')', but found ','"],
    ["x = t[a b]", "expected ']', but found 'b'"],
    ["if (a b) then end", "expected ')', but found 'b'"],
    ["f(a b)", "expected ',' or ')', but found 'b'"],
    ["f(function() return 1)", "this 'function' is never closed"],
    ["x = (1 + 2))", "no bracket to close"],
    ["function f(a = 1) end", "no default value"],
    ["function f(a: number) end", "no type annotations"],
    ["function f()\n{\n}", "no braces"],
    ["if (x) {\n  y()\n}", "no braces"],
    ["if x\n  y()\nend", "'then' belongs after this"],
    ["local function t.f() end", "a field cannot be local"],
    ["local t.x = 1", "a field cannot be local"],
    ["local end = 1", "'end' is a reserved word"],
    ["t = { end = 1 }", "write ['end']"],
    ["t = {\n  a: 1,\n}", "write 'name = value'"],
    ['t = { "é": 1 }', `write '["é"] = value'`],
    ["t = [1, 2]", "goes in braces"],
    ["for (i = 0; i < 9; i++) do end", "for i = first, last do"],
    ["for k, v = pairs(t) do end", "for key, value in pairs(t) do"],
    ["x = a ? b : c", "test and a or b"],
    ["x = a => b", "write '>='"],
    ['x = "abc":upper()', "in parentheses"],
    ["obj->method()", "no '->' operator"],
    ['print "a", "b"', "write 'print(...)'"],
    ["If x then end", "lower case"],
  ],
  gm: [
    ["var x = 1;", "an assignment makes a local"],
    ["global f(a) { return a; }", "global f = function(...)"],
    ["if (x) { } elseif (y)\n{ }", "write 'else if'"],
    ["do { } while (x);", "dowhile"],
    ["for (k in t) { }", "foreach (key and value in table)"],
    ["x = { a: 1 };", "write 'name = value'"],
    ["x = a ~= b;", "write '!='"],
    ["x.table = 1;", 'write ["table"]'],
    ["x = 1;\n}", "this '}' closes nothing"],
  ],
  tool: [
    ["Run() { for (i = 0, i < 1, i++) { } }", "with two ';'"],
    ["Run() {\n  switch (x)\n  {\n  }\n}", "no 'switch'"],
    ["A()\n{\nB()\n{\n}", "is a '}' missing above?"],
    ["Run() { x = a and b; }", "write '&&'"],
    ["Run() { x = 1.5f; }", "malformed number '1.5f'"],
    ["Run() { Base->*M(); }", "Base*->Method()"],
    ["Run { }", "Run() { ... }"],
    ["A.M() { }", "A::M(...)"],
    ["A::~A() { }", "no destructors"],
  ],
};

describe.each(Object.entries(slips))("%s", (extension, cases) => {
  test.each(cases)("%j", (source, words) => {
    const [{ message, label, hint }] = compile(source, { name: `a.${extension}` }).diagnostics;
    expect([message, label, hint].join(" | ")).toContain(words);
  });
});
