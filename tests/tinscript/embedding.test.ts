import { inspect } from "node:util";
import { attachDebugger } from "moonlift/debugger";
import { createState, LuaError } from "moonlift/runtime";
import { createContext } from "moonlift/tinscript";
import { describe, expect, test } from "vitest";
import { recording, tin } from "./support.js";

test("contexts share nothing", () => {
  const chunk = tin("int gCount; object Make() { ++gCount; return create CScriptObject(); }");
  const [first, second] = [createContext(), createContext()];
  for (const context of [first, second]) context.run(chunk);
  first.globals.Make();
  expect([first.globals.gCount, second.globals.gCount, second.find(1)]).toEqual([1, 0, undefined]);
});

test("values cross by their declared types", () => {
  const { context, ask } = recording({
    functions: {
      "string Types(int, float, bool, string, vector3f, object)": (...values) => JSON.stringify(values),
      "int Floor(float x)": (x) => x,
      "float Whole()": () => 7,
      "void Double(int[] values, hashtable table)"(values, table) {
        values[1] = values[0] * 2;
        table.sum += values.length;
      },
      "float Random()": () => 0.25,
    },
  });
  expect(JSON.parse(ask('Types(2.9, 1, "no", "é", "1 2 3")'))).toEqual([
    2,
    1,
    true,
    "é",
    { x: 1, y: 2, z: 3 },
    null,
  ]);
  expect(ask('StringCat(Floor(2.9), " ", Whole() / 2, " ", Random())')).toBe("2 3.5000 0.2500");
  expect(ask('int[2] a; a = 4; hashtable t; int t["sum"] = 1; Double(a, t); a[1] + t["sum"]')).toBe(11);
  context.run(
    tin("vector3f Scale(vector3f v, int[] by, hashtable more) { by[1] = 9; return v * (by + more['n']); }"),
  );
  const by = [2, 0];
  expect(context.globals.Scale({ x: 1, y: 0, z: 0.5 }, by, { n: 1 })).toEqual({ x: 3, y: 0, z: 1.5 });
  expect(by).toEqual([2, 9]);
  expect(() => context.globals.Scale(1)).toThrow("cannot convert an int to a vector3f");
  expect(() => context.globals.Scale("", [], {}, 1)).toThrow("takes 3 arguments, but is given 4");
});

test("globals are shared both ways", () => {
  const globals = { "float gGravity": 9.5, "int[3] gSlots": [1], "vector3f gWind": { x: 1, y: 0, z: 0 } };
  const context = createContext({ globals });
  context.run(tin("string gName; void Step() { gGravity *= 2; gSlots[2] = gGravity; gWind:y = gSlots; }"));
  globals["float gGravity"] = 1.75;
  context.globals.Step();
  expect(Object.values(globals)).toEqual([3.5, [1, 0, 3], { x: 1, y: 1, z: 0 }]);
  context.globals.gName = 12;
  expect(context.globals.gName).toBe("12");
  expect(() => (context.globals.gNmae = "")).toThrow("unknown variable 'gNmae'; did you mean 'gName'?");
  expect(() => context.run(tin("int gGravity;"))).toThrow(
    "'gGravity' is an int here, but is already declared as a float",
  );
});

describe("host classes", () => {
  class Door {
    angle = 0;
    hinge = { x: 0, y: 0, z: 0 };
    Open(by: number) {
      return (this.angle += by);
    }
  }
  class Gate extends Door {
    override Open(by: number) {
      return super.Open(by * 2);
    }
  }

  function doors() {
    const ended: Door[] = [];
    const members = ["float angle", "vector3f hinge", "string[2] keys"];
    const made = recording({
      classes: {
        CGate: { class: Gate },
        CDoor: {
          class: Door,
          members,
          methods: ["float Open(float by)"],
          destroy: (door) => ended.push(door),
        },
      },
      functions: { "bool IsGate(object o)": (door) => door instanceof Gate },
    });
    made.context.run(
      tin(`void Front::OnCreate() { int self.knocks; self.hinge:x = 2; self.keys[1] = "brass"; }
        float Front::Knock(int times) { self.knocks += times; return self.Open(times) + self.angle; }`),
    );
    return { ...made, ended };
  }

  test("scripts create and extend them", () => {
    const { ask, ended } = doors();
    expect(
      ask(
        'object door = create CGate("Front"); StringCat(door.Knock(3), IsGate(door), ObjectHasNamespace(door, "CDoor"))',
      ),
    ).toBe("12.0000truetrue");
    ask("destroy door");
    expect(ended).toEqual([{ angle: 6, hinge: { x: 2, y: 0, z: 0 }, keys: ["", "brass"] }]);
    expect(() => ask("door.angle")).toThrow("has been destroyed");
  });

  test("the host registers an instance, and calls its script methods", () => {
    const { context, ask, ended } = doors();
    const door = new Door();
    const front = context.register(door, "Front");
    expect([front.Knock(2), front.knocks, door.angle]).toEqual([4, 2, 2]);
    front.angle = "0.5";
    expect([ask('FindObject("Front")'), context.find(door), door.angle]).toEqual([door, front, 0.5]);
    expect(() => (front.knokcs = 1)).toThrow("did you mean 'knocks'?");
    context.destroy(door);
    expect([context.find("Front"), ended]).toEqual([undefined, []]);
    expect(() => context.register({})).toThrow("not an instance");
  });
});

test.each([
  [{ sandbxo: true }, "'sandbxo' is not one of the options"],
  [{ functions: { Abs: Math.abs } }, "'Abs' is not a signature"],
  [{ functions: { "int Random()": () => 1 } }, "does not match 'float Random()'"],
  [{ globals: { gravity: 1 } }, "'gravity' is not a variable that a host can share"],
  [{ classes: { CDoor: Map } }, "needs its JavaScript class"],
])("createContext refuses %o", (options, message) => {
  expect(() => createContext(options as never)).toThrow(message);
});

test("the host advances time, and an error leaves the other calls running", () => {
  const failure = new Error("jammed");
  const errors: LuaError[] = [];
  const { context, lines } = recording({
    onError: (error) => errors.push(error),
    functions: {
      "void Jam()"() {
        throw failure;
      },
    },
  });
  context.run(
    tin('void Tick() { Print("tick"); } schedule(0, 5, hash("Jam")); repeat(0, 10, hash("Tick"));'),
  );
  // A repeat counts from the update in which it ran.
  for (const seconds of [0.009, 0.5, 0.009, 0.001]) context.scheduler.advance(seconds);
  expect(lines()).toEqual(["tick", "tick"]);
  expect(errors.map((error) => [error instanceof LuaError, error.cause])).toEqual([[true, failure]]);
});

test("a live context takes a new definition, if its signature is the same", () => {
  const { context, ask } = recording();
  context.run(tin("int Base() { return 1; } int Twice() { return Base() * 2; } int A::Get() { return 1; }"));
  const { Twice } = context.globals;
  expect(ask('LinkNamespaces("A", "CScriptObject"); object a = create A(); a.Get()')).toBe(1);
  expect(ask("int Base() { return 5; } int A::Get() { return 7; } a.Get()")).toBe(7);
  expect(Twice()).toBe(10);
  expect(() => ask("int Twice() { return 0; } float Base() { return 1; }")).toThrow(
    "this one was 'int Base()'",
  );
  expect(Twice()).toBe(10);
  expect(ask("int n = 1; n")).toBe(1);
  expect(ask("float n = 2.5; n")).toBe(2);
});

test("a reload takes functions and constants, and keeps the program's data", () => {
  const version = (step: number, more = "") => `int gStep = ${step}; int gTotal = 100; ${more}
    void Count() { gTotal += gStep; } object gMade = create CScriptObject(); Print("start"); repeat(0, 10, hash("Count"));`;
  const { context, lines } = recording();
  context.run(tin(version(1)));
  context.scheduler.advance(0.01);
  context.reload(tin(version(10, "int[2] gNew; gNew[1] = 7;")));
  context.scheduler.advance(0.01);
  const { gTotal, gNew } = context.globals;
  expect([gTotal, [...gNew], lines(), context.find(2)]).toEqual([111, [0, 7], ["start"], undefined]);
});

test("a sandbox reaches only its modules", () => {
  const { ask, errors } = recording({
    sandbox: true,
    modules: { "lib.tin": tin("int One() { return 1; }") },
  });
  expect(ask('SaveObjects(0, "saved"); StringCat(Include("lib.tin"), One(), Exec("package.json"))')).toBe(
    "true1false",
  );
  expect(errors).toEqual([
    expect.stringContaining("cannot write files"),
    expect.stringContaining("cannot open package.json"),
  ]);
});

test.each([
  ["while (true) {}", "steps"],
  ["void A::OnCreate() : CScriptObject { while (true) {} } create A();", "steps"],
  ['string s = "x"; while (true) s = StringCat(s, s);', "memory"],
  ["while (true) create CScriptObject();", "memory"],
  ["hashtable t; int i; while (true) { ++i; int t[i]; }", "memory"],
  ['while (true) schedule(0, 1, hash("F"));', "memory"],
  ["vector3f[9000000] huge;", "memory"],
])("limits stop %s", (source, limit) => {
  const { ask, errors } = recording({ limits: { steps: 1e6, memory: 1e6 } });
  expect(() => ask(source)).toThrow(expect.objectContaining({ limit }));
  expect([errors, ask("1 + 1")]).toEqual([[], 2]);
});

test("a plain state runs TinScript, and says where untyped globals belong", () => {
  let output = "";
  const state = createState({
    language: "tinscript",
    globals: { Draw() {} },
    output: (text) => void (output += text),
  });
  expect(() => state.run(tin('schedule(0, 5, hash("Print"), "due"); Draw();'))).toThrow("createContext");
  state.scheduler.advance(1);
  expect(output).toBe("due\n");
});

test("the debugger pauses in a hook and in a scheduled call", async () => {
  const source = `float Half(float x)
    {
      return x / 2;
    }
    void Ship::OnCreate() : CScriptObject { float self.speed = Half(4); }
    object ship = create Ship("one");
    schedule(0, 5, hash("Half"), 6);`;
  const context = createContext();
  const seen: unknown[] = [];
  const session = attachDebugger(context, {
    onPause({ stack }) {
      seen.push([stack.map(({ line }) => line), stack[0].locals()[0].text, stack[0].evaluate("x / 8").text]);
      session.resume();
    },
  });
  session.setBreakpoints("a.tin", [3]);
  await context.runAsync(tin(source, { debug: true }));
  context.scheduler.advance(1);
  await expect.poll(() => session.isHolding).toBe(false);
  expect(seen).toEqual([
    [[3, 5, 6], "4.0000", "0.5000"],
    [[3], "6.0000", "0.7500"],
  ]);
  expect(context.globals.ship.speed).toBe(2);
});

test("views list their contents, also for Node's console", () => {
  const { context } = recording();
  context.run(
    tin(`int[2] gSlots; gSlots[1] = 7; hashtable gTable; int gTable["a"] = 1;
         object gThing = create CScriptObject(); int gThing.hp = 3;`),
  );
  expect(inspect(context.globals, { breakLength: Infinity })).toBe(
    "{ gSlots: [ 0, 7 ], gTable: { a: 1 }, gThing: { hp: 3 } }",
  );
  expect(Object.entries(context.globals.gSlots)).toEqual([
    ["0", 0],
    ["1", 7],
  ]);
});
