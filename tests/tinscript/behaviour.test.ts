// What the reference cannot confirm: its defects, as they were meant, and our errors.
import { describe, expect, test } from "vitest";
import { outcome } from "./support.js";

const thing = "void Thing::OnCreate() : CScriptObject { int self.health; }\n";
const say = "void Say(string text) { Print(text); }\n";

describe("where the original has a defect", () => {
  test.each([
    ['vector3f v; object o; Print(true != false, v != "0 0 1", o != o);', "truetruefalse"],
    ["Print(2147483647 > -1);", "true"],
    ['Print(4 * (7 - 7 * 6), " ", 3 ^ 8 * 3 - 3 - 6 ^ 7);', "-140 11"],
    ["{ Print(1); } Print(2);", "1|2"],
    ["int F() { 1 + 2; return 4; } Print(F());", "4"],
    ["int F() { return true; } Print(F()); if (0.00) Print(2);", "1"],
    ['Print(StringCat("a", StringCat("b", "c"), "d"));', "abcd"],
    ['void F(string s) { StringLen("x"); Print(s); } F(12);', "12"],
    ['hashtable t; int k = -1; int t[k] = 5; Print(k * 3); Print(t["-1"], t[-1]);', "-3|55"],
    ['object o = create CScriptObject(); Print("<", StringLen(o.GetObjectName()), ">");', "<0>"],
    [
      `${say} schedule(0, 5, hash("Say"), "kept"); ScheduleCancel(schedule(0, 9, hash("Say"), "no"));`,
      "kept",
    ],
    [`${say} schedule(0, 5, hash("Say"), "later"); execute(0, hash("Say"), "now");`, "now|later"],
    [
      say + [30, 10, 20, 10].map((delay, at) => `schedule(0, ${delay}, hash("Say"), ${at});`).join(""),
      "1|3|2|0",
    ],
    ['int F() { Print("ran"); return 1; } schedule(0, 1, hash("F"));', "ran"],
  ])("%s", (source, expected) => {
    expect(outcome(source)).toEqual({ lines: expected.split("|"), errors: [] });
  });
});

describe("a run-time error names its line and cause", () => {
  test.each([
    ["int zero;\nPrint(1 / zero);", "a.tin:2: division by zero"],
    ["Print(1.5 % 0);", "a.tin:1: division by zero"],
    ["int[3] a; a[3] = 1;", "a.tin:1: index 3 is outside this array, which has 3 elements"],
    [
      'hashtable t; Print(t["a", 1]);',
      'a.tin:1: this hashtable has no entry ["a", "1"]: declare it first, with its type',
    ],
    ['hashtable t; int t["a"]; bool t["a"];', 'a.tin:1: the entry ["a"] is already an int'],
    ['Print("a" == "b");', "a.tin:1: '==' does not apply to two strings: use StringCmp"],
    [
      "vector3f v = 1;",
      'a.tin:1: cannot convert an int to a vector3f: write it as a string, such as "1 2 3"',
    ],
    ["print(1);", "a.tin:1: undefined function 'print'; did you mean 'Print'?"],
    ["void F(int a) {} F(1, 2);", "a.tin:1: 'F' takes 1 argument, but is given 2"],
    ["void F(int[] a) {} float[2] b; F(b);", "a.tin:1: cannot convert a float array to an int array"],
    ["create Nothing();", "a.tin:1: unknown class 'Nothing'"],
    ["object o; o.Fire();", "a.tin:1: cannot call 'Fire' on the null object"],
    ["Print(self);", "a.tin:1: there is no 'self' outside a method"],
    [
      `${thing}object o = create Thing("t"); o.helth = 1;`,
      "a.tin:2: object 1 't' (Thing) has no member 'helth'; did you mean 'health'?",
    ],
    [
      `${thing}object o = create Thing(); destroy o; Print(o.health);`,
      "a.tin:2: cannot use the member 'health' of object 1, which has been destroyed",
    ],
    [
      `${thing}object o = create Thing(); destroy o; destroy o;`,
      "a.tin:2: cannot destroy object 1, which has been destroyed",
    ],
  ])("%s", (source, message) => {
    expect(outcome(`${source} Print("not reached");`)).toEqual({ lines: [], errors: [message] });
  });
});

test("an unknown variable rejects the file before any of it runs", () => {
  expect(outcome('int score;\nPrint("early");\nvoid F() { ++scroe; }')).toEqual({
    lines: [],
    errors: ["a.tin:3:14: unknown variable 'scroe': did you mean 'score'?"],
  });
});

test("an error ends only its own entry point", () => {
  const { lines, errors } = outcome(`${say}
    void Bad::OnCreate() : CScriptObject { Missing(); }
    void Worse::OnCreate() : Bad { Print("next hook"); }
    void Forever() { Forever(); }
    schedule(0, 1, hash("Forever"));
    schedule(0, 2, hash("Unknown"));
    schedule(0, 3, hash("Say"), "goes on");
    Print(create Worse(), " ", Exec("absent.tin"));
    Fails();`);
  expect(lines).toEqual(["next hook", "1 false", "goes on"]);
  expect(errors).toEqual(
    ["'Missing'", "cannot open absent.tin", "'Fails'", "stack overflow", "'Unknown'"].map((part) =>
      expect.stringContaining(part),
    ),
  );
});

test("a built-in that rejects its arguments reports and returns", () => {
  const { lines, errors } = outcome(`${thing}
    object outer = create CObjectSet(); object inner = create CObjectSet(); object o = create Thing();
    outer.AddObject(inner); inner.AddObject(outer); inner.AddObject(0);
    float o.health = 2.5; vector3f v = "1 2";
    Print(inner.Used(), " ", o.health, " ", v);`);
  expect(lines).toEqual(["0 2 0.0000 0.0000 0.0000"]);
  expect(errors).toEqual(
    ["would contain itself", "the null object", "is already an int", "is not a vector3f"].map((part) =>
      expect.stringContaining(part),
    ),
  );
});

test("a repeat cannot cancel itself, but ends with its object", () => {
  const { lines, errors } = outcome(`
    void Bomb::OnCreate() : CScriptObject { int self.ticks; int self.request = repeat(self, 10, hash("Tick")); }
    void Bomb::Tick() { ScheduleCancel(self.request); ++self.ticks; Print(self.ticks); if (self.ticks == 3) destroy self; }
    create Bomb();`);
  expect([lines, errors]).toEqual([["1", "2", "3"], []]);
});

test("the listings show what there is", () => {
  const { lines } = outcome(`${thing} void Thing::Heal(int[] amounts) {}
    object group = create CObjectGroup("all"); object o = create Thing("one"); group.AddObject(o);
    int[2] o.slots; hashtable o.bag; float o.bag["a", "b"];
    repeat(o, 500, hash("Heal"));
    ListObjects(); o.ListMembers(); ListVariables(); ListSchedules(); o.ListMethods();`);
  expect(lines.slice(0, 11)).toEqual([
    "",
    "[1] all: [CObjectGroup]-->[CObjectSet]",
    "    [2] one: Thing-->[CScriptObject]",
    "    [int] health: 0",
    "    [int[]] slots: [0, 0]",
    "    [hashtable] bag: {[a, b] 0.0000}",
    "    [object] group: 1",
    "    [object] o: 2",
    "ReqID: 1, ObjID: 2, Function: Heal, in 500 ms, every 500 ms",
    "    void Thing::OnCreate()",
    "    void Thing::Heal(int[] amounts)",
  ]);
});

test("names that mean something to JavaScript are ordinary", () => {
  const source = `void constructor::OnCreate() : CScriptObject { int self.__proto__ = 1; int self.calls = 2; }
    int constructor::toString(int site) { int at = 4; int undefined = 8; return site + at + undefined; }
    object arguments = create constructor("__proto__"); hashtable class; int class["__proto__"] = 16;
    Print(arguments.toString(arguments.__proto__ + arguments.calls) + class["__proto__"]);`;
  expect(outcome(source)).toEqual({ lines: ["31"], errors: [] });
});
