import { compileChunk } from "moonlift";
import { createState, readOnly } from "moonlift/runtime";
import { expect, test } from "vitest";
import { loaded, run } from "./run.js";

test("loading runs nothing, any function runs by name, and globals last between calls", () => {
  const { script, lines } = loaded(
    'Run() { Echo("run"); } Init() { total = 0; } Add(n) { return total += n; }',
  );
  script.Init();
  expect([script.Add(2), script.Add(0.5), script.total, lines]).toEqual([2, 2.5, 2.5, []]);
});

test("interpreters are independent", () => {
  const chunk = compileChunk(
    "class C { static n; } C::Next() { return n = n ? n + 1 : 1; } Next() { return new C()->Next(); }",
    { name: "a.tool" },
  );
  const [one, other] = [createState().run(chunk), createState().run(chunk)];
  expect([one.Next(), one.Next(), other.Next()]).toEqual([1, 2, 1]);
});

const base = `#const STEP 10
  class Base { count; static all; static Total(); }
  Base::Base() { count = 0; all = 0; return this; }
  Base::Count() { return count; } Base::Total() { return all; }`;
const heir = `class Heir : Base { own; }
  Heir::Heir() { own = 1; return Base*->Base(); }
  Heir::Add() { count += STEP; all++; seen = count + own; return IsConstant(STEP); }
  Base::Extra() { return count * 2; }
  Run(; it) { it = new Heir(); it->Add(); return StringFormat("% % % % % %", it->Add(), it->Count(), Heir::Total(), seen, it->Extra(), count); }`;

test.for([
  [base, heir],
  [heir, base],
])("classes and constants reach across files, in either order (%#)", (sources) => {
  expect(loaded(sources).script.Run()).toBe("1 20 2 21 40 nil");
});

test("another file cannot assign to a constant", () => {
  const changer = "Run() { STEP = 1; }";
  expect(() => loaded([base, changer])).toThrow("b.tool:1: 'STEP' cannot change: it is a constant of a.tool");
  expect(() => loaded([changer, base])).toThrow(
    "b.tool:1: 'STEP' cannot be a constant: a.tool assigns to it",
  );
});

test("the host attaches the context and reads it afterwards, and numbers keep their types", () => {
  const $context: Record<string, unknown> = {
    stock: 9,
    due: new Date(2020, 1, 3, 4, 5, 6),
    raw: Uint8Array.of(7),
  };
  const text = run(
    `SetAppEnvField("stock", GetAppEnvField("stock") - 4); SetAppEnvField("due", DateAdd("day", GetAppEnvField("due"), 1));
     x = GetAppEnvField("raw"); ByteArrayAppend(x, "A"); SetAppEnvField("raw", x);
     SetAppEnvField("mask", DWORD(255)); SetAppEnvField("whole", 2.0); SetAppEnvField("open", Byte(1));
     return StringFormat("% % % % % %", IsDWord(GetAppEnvField("mask")), IsDouble(GetAppEnvField("whole")),
       GetAppEnvField("toString"), GetProperty("level") + "!", GetProperty("none") == "", IsString(GetProperty("level")));`,
    "",
    { globals: { $context, $properties: { level: 3 } } },
  );
  expect(text).toBe("1 1 nil 3! 1 1");
  expect($context).toEqual({
    stock: 5,
    due: new Date(2020, 1, 4, 4, 5, 6),
    raw: Uint8Array.of(7, 65),
    mask: 255,
    whole: 2,
    open: true,
  });
});

test("without one of the host's, the context is there to be filled", () => {
  const { script } = loaded('Run() { SetAppEnvField("out", GetAppEnvField("in") + GetProperty("mark")); }');
  script.$context.in = "é";
  script.$properties.mark = "!";
  script.$start();
  expect({ ...script.$context }).toEqual({ in: "é", out: "é!" });
});

test("$start follows the stages, unless it is given an entry", () => {
  const { script, lines } = loaded(`
    GetScriptInterface() { SetAppEnvField("PostRunFunction", "Post"); SetAppEnvField("RunJobFunction", "Job"); SetAppEnvField("PreRunFunction", "Pre"); }
    Pre() { Echo("pre"); } Job() { Echo("job"); return 7; } Post() { Echo("post"); }`);
  expect([script.$start(), script.$start("Pre"), lines]).toEqual([
    7,
    undefined,
    ["pre", "job", "post", "pre"],
  ]);
  expect(() => script.$start("Nope")).toThrow("there is no function 'Nope', which is the entry point");
});

test("Throw hands its text to the host, and the state goes on", () => {
  const { script } = loaded("Fail(text) {\n  Throw(text);\n}\nFine() { return 1; }");
  expect(() => script.Fail("né")).toThrow(
    expect.objectContaining({ name: "LuaError", message: "a.tool:2: né", value: "né" }),
  );
  expect(script.Fine()).toBe(1);
});

test("the host supplies built-ins, with any number of arguments and objects of its own", () => {
  class Connection {
    rows = [["a", 1]];
    Close() {
      return this.rows.length;
    }
  }
  const globals = {
    Database: () => new Connection(),
    DBFetch: (connection: Connection) => connection.rows,
    Count: (...values: unknown[]) => values.length,
    Echo: (text: string) => `<${text}>`,
    settings: readOnly({ depth: 2 }),
    list: [1, [2]],
  };
  const body = `x = Database("dsn"); y = DBFetch(x);
    return Echo(StringFormat("% % % % % % %", IsVector(y), y[0][0], x->Close(), Count(), Count(1, nil, 3, 4), settings["depth"], SizeOf(list[1])));`;
  expect(run(body, "", { globals })).toBe("<1 a 1 0 4 2 1>");
  expect(() => run('settings["depth"] = 1;', "", { globals })).toThrow(
    "a.tool:1: attempt to change a read-only object",
  );
});

test("containers and objects are live in JavaScript, and keep their identity", () => {
  const { script } =
    loaded(`class Box { size; } Box::Box(n) { size = n; return this; } Box::Grow(n) { return size += n; }
    Make(; m) { m = Map(); m["list"] = Vector(1); m[2] = new Box(1); m["when"] = Color(1, 0, 0); return kept = m; }
    Check(m) { return StringFormat("% % % %", m == kept, SizeOf(m["list"]), m["list"][1], m["added"]); }`);
  const made = script.Make();
  made.list.push("é");
  made.added = true;
  expect([made[2].Grow(2), made.list === made.list, script.Check(made)]).toEqual([3, true, "1 2 é 1"]);
  expect(JSON.stringify(made)).toBe('{"list":[null,"é"],"2":{"size":3},"when":1,"added":true}');
  const cycle: unknown[] = [];
  cycle.push(cycle);
  expect(loaded("Same(v) { return v[0] == v; }").script.Same(cycle)).toBe(1);
});

test("what TOOL cannot hold is a RangeError to the host", () => {
  const vector = run("return Vector();");
  expect(() => (vector[2 ** 24] = 1)).toThrow(
    new RangeError("In TOOL, a Vector holds at most 16777216 items"),
  );
  expect(() => vector.push(new Date(NaN))).toThrow(RangeError);
  expect(vector.length).toBe(0);
});

test("under runAsync, a promise and Sleep suspend the script", async () => {
  const { state, script, lines } = loaded(
    `class Job { } Job::Do() { Echo("before"); Sleep(1); return Fetch(2) + Fetch(3); } Run() { return new Job()->Do(); }`,
    { globals: { Fetch: async (value: number) => value * 10 } },
  );
  const running = state.runAsync(script.$start);
  lines.push("meanwhile");
  expect([await running, lines]).toEqual([50, ["before", "meanwhile"]]);
});

test.for([
  ["while (1) ;", "steps"],
  ["Sleep(1e9);", "steps"],
  ['x = "x"; while (1) x += x;', "memory"],
  ["Vector(10000000);", "memory"],
  ['PadLeft("", 2000000000);', "memory"],
  ['FillString("", 0, 2000000000, "x");', "memory"],
  ['x = PadLeft("", 100000); StringReplace(x, " ", x);', "memory"],
  ["x = ByteArray(1); while (1) ByteArrayAppend(x, x);", "memory"],
])("a limit stops %s", ([body, limit]) => {
  expect(() => run(body, "", { sandbox: true, limits: { steps: 1e7, memory: 1e6 } })).toThrow(
    expect.objectContaining({ limit }),
  );
});

test("endless recursion is an error", () => {
  expect(() => run("return Run();")).toThrow("stack overflow");
});

test("a reload swaps functions and methods, and keeps objects, statics and globals", () => {
  const version = (step: number, fields = "") =>
    compileChunk(
      `#const STEP ${step}
       class Counter { n; static calls; ${fields} } Counter::Counter() { n = calls = 0; return this; }
       Counter::Next() { calls++; return (n += STEP) + " " + calls; }
       Init() { counter = new Counter(); } Next() { return ${step} + ":" + counter->Next(); }`,
      { name: "a.tool" },
    );
  const state = createState();
  const { Init, Next } = state.run(version(1));
  Init();
  Next();
  state.reload(version(100, "added;"));
  expect([Next(), state.globals.Next()]).toEqual(["100:101 2", "100:201 3"]);
});
