import { createState, readOnly } from "moonlift/runtime";
import { describe, expect, test } from "vitest";
import { chunk, errorOf } from "../embedding/run.js";

const versions = ["2.2", "2.4", "2.5", "3.0", "3.1", "3.2", "4.0", "5.0"] as const;

describe.each(versions)("Lua %s", (lua) => {
  test("calls the host, and is called by it", () => {
    const state = createState({ globals: { double: (x: number) => x * 2, player: { name: "Ann" } } });
    state.run(chunk(`function greet(word) return word .. " " .. player.name .. double(2) end`, { lua }));
    expect(state.globals.greet("Hello")).toBe("Hello Ann4");
  });

  test("takes the host's false as false", () => {
    const state = createState({ lua, globals: { no: () => false } });
    state.run(chunk(`if no() then answer = "yes" else answer = "no" end`, { lua }));
    expect(state.globals.answer).toBe("no");
  });

  test("awaits a promise inside calls", async () => {
    const state = createState({ globals: { later: async (x: number) => x + 1 } });
    const source = `function twice(x) return later(later(x)) end answer = twice(1) + 1`;
    await state.runAsync(chunk(source, { lua }));
    expect(state.globals.answer).toBe(4);
  });

  test("throws its errors to the host", () => {
    const state = createState({ output() {}, errorOutput() {} });
    expect(errorOf(() => state.run(chunk(`error("gone")`, { lua }))).message).toContain("gone");
  });

  test("reaches no file and no process from a sandbox", () => {
    const reaching = `dofile readfrom writeto appendto openfile remove rename tmpname execute exit getenv
      getstack getinfo getlocal setlocal setcallhook setlinehook io debug loadfile`.split(/\s+/);
    const state = createState({ sandbox: true });
    const source = reaching.map((name) => `if ${name} then found = "${name}" end`).join("\n");
    state.run(chunk(source, { lua }));
    expect(state.globals.found).toBeUndefined();
  });

  test("cannot change a read-only object", () => {
    const state = createState({ globals: { config: readOnly({ level: 1 }) }, errorOutput() {} });
    expect(errorOf(() => state.run(chunk(`config.level = 2`, { lua }))).message).toContain("read-only");
  });

  const load = lua === "5.0" ? "pcall(loadstring(text))" : "dostring(text)";
  test.each([
    ["step", "while 1 do end"],
    ["step", `text = "while 1 do end" while 1 do ${load} end`],
    ["memory", `text = "x" while 1 do text = text .. text end`],
  ])("stops at the %s limit: %s", (limit, source) => {
    const state = createState({ sandbox: true, limits: { steps: 1e6, memory: 1e6 } });
    const run = () => state.run(chunk(source, { lua, metered: true }));
    expect(errorOf(run).message).toContain(`${limit} limit exceeded`);
    expect(() => state.run(chunk("text = nil", { lua, metered: true }))).not.toThrow();
  });
});

test("no error handler and no protected call stops a limit", () => {
  const state = createState({ limits: { steps: 1e5 } });
  const source = `_ERRORMESSAGE = function() handled = 1 end
    while 1 do call(function() while 1 do end end, {}, "x") end`;
  expect(errorOf(() => state.run(chunk(source, { lua: "4.0", metered: true }))).message).toContain("limit");
  expect(state.globals.handled).toBeUndefined();
});

test("states share no tag methods", () => {
  const [first, second] = [createState(), createState({ errorOutput() {} })];
  const add = chunk("return nil + 1", { lua: "4.0" });
  first.run(chunk(`settagmethod(tag(nil), "add", function(_, right) return right end)`, { lua: "4.0" }));
  expect(first.run(add)).toBe(1);
  expect(errorOf(() => second.run(add)).message).toContain("arithmetic");
});

test("a $if asks the state in which its chunk runs", () => {
  const code = chunk(`$if EXPERT\nlevel = 3\n$else\nlevel = 1\n$end\nreturn level`, { lua: "3.2" });
  expect([createState({ globals: { EXPERT: 1 } }).run(code), createState().run(code)]).toEqual([3, 1]);
});

test("a state runs one version", () => {
  const state = createState({ lua: "4.0" });
  expect(() => state.run(chunk("return 1", { lua: "3.2" }))).toThrow(/3\.2.*4\.0/s);
  expect(() => state.run(chunk("return 1", { lua: "5.4" }))).toThrow(TypeError);
  expect(() => createState({ lua: "5.1" }).run(chunk("return 1", { lua: "4.0" }))).toThrow(TypeError);
});

test("the library walks the host's arrays", () => {
  const source = `local sum = { n = 0 } foreachi(list, function(_, x) %sum.n = %sum.n + x end)
    for _, x in list do sum.n = sum.n + x end
    return sum.n + getn(list)`;
  expect(createState({ globals: { list: [10, 20] } }).run(chunk(source, { lua: "4.0" }))).toBe(62);
});

test("a reload keeps data and takes new functions", () => {
  const version = (step: number) =>
    chunk(`Counter = { count = 0 } function Counter:next() self.count = self.count + ${step} end`, {
      lua: "4.0",
    });
  const state = createState();
  state.run(version(1));
  state.globals.Counter.next();
  state.reload(version(10));
  state.globals.Counter.next();
  expect(state.globals.Counter.count).toBe(11);
});
