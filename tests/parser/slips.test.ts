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
    ["local function(x) end", "needs a name"],
    ["x = 1,\ny = 2", "continues the one before"],
    ["local my-var = 1", "cannot hold '-'"],
    ["int x = 1", "with 'local'"],
    ["print('it's')", "apostrophe"],
    ['print "a" .. b', "write 'print(...)'"],
    ["if x > 1:\n  y()", "does not begin with ':'"],
    ["if x > 1 and < 5 then end", "whole comparison"],
    ["if x then else elseif y then end", "comes last"],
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
    ["local function(a) { };", "expected a name"],
    ["if (x) { }; else { }", "follows no 'if'"],
    ['print("a);\nprint("b");', "begins on line 1"],
    ["x = a ** b;", "no '**'"],
    ["f = (a) => a;", "no '=>'"],
    ["return 1, 2;", "one value"],
    ["a, b = 1, 2;", "one statement for each"],
    ["function t:m() { }", "function t.m(...)"],
    ["class A { }", "an object is a table"],
    ["def f(a): return a", "function f(...)"],
  ],
  tin: [
    ['String s = "a";', "lower case"],
    ["x := 1;", "no ':='"],
    ["x = a .. b;", "StringCat"],
    ["try { } catch (e) { }", "no 'try'"],
    ["int 1x;", "begins with a letter"],
    ["int[] a;", "int[10] name"],
    ["void f { }", "parentheses after its name"],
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
    ["Run() { if x { } }", "write 'if (...)'"],
    ["Run() { f = function() { }; }", "no function literals"],
  ],
};

describe.each(Object.entries(slips))("%s", (extension, cases) => {
  test.each(cases)("%j", (source, words) => {
    const [{ message, label, hint }] = compile(source, { name: `a.${extension}` }).diagnostics;
    expect([message, label, hint].join(" | ")).toContain(words);
  });
});

test.each([
  ["2.5", "if a && b then end", "write 'and'"],
  ["3.2", "$debug\n// note", "a comment begins with '--'"],
  ["4.0", "local y function f() return %y != 1 end", "write '~='"],
  ["4.0", "function f()\n  if x then\nend", "never closed"],
  ["5.0", "local f(self, x)\nend", "write 'local function f(...)'"],
])("Lua %s, %j", (lua, source, words) => {
  const [{ message, hint }] = compile(source, { lua }).diagnostics;
  expect(`${message} | ${hint}`).toContain(words);
});

test.each([
  ["4.0", "local f(self, x)\nend"],
  ["5.0", "while x do continue end"],
])("Lua %s is not advised to use what it lacks: %j", (lua, source) => {
  expect(compile(source, { lua }).diagnostics.map(({ hint }) => hint)).toEqual([undefined]);
});
