// calls ENGINE DIRECTION prints the `{ milliseconds }` of one call with two numbers.
import { millisecondsPerTurn } from "./repeat.js";

interface Exports {
  luaAdd(a: number, b: number): number;
  callHost(count: number): number;
}

type InteropFunction = (this: number, ...values: number[]) => number;

const source = `
  function luaAdd(a, b) return a + b end
  function callHost(count)
    local add, sum = hostAdd, 0
    for i = 1, count do sum = add(sum, 0.25) end
    return sum
  end`;

const hostAdd = (a: number, b: number): number => a + b;

const engines: Record<string, () => Promise<Exports>> = {
  async moonlift() {
    const { compileChunk } = await import("moonlift");
    const { createState } = await import("moonlift/runtime");
    const state = createState({ globals: { hostAdd } });
    state.run(compileChunk(source));
    return state.globals as Exports;
  },

  async wasmoon() {
    const { LuaFactory } = await import("wasmoon");
    const engine = await new LuaFactory().createEngine();
    engine.global.set("hostAdd", hostAdd);
    engine.doStringSync(source);
    return { luaAdd: engine.global.get("luaAdd"), callHost: engine.global.get("callHost") };
  },

  /** Through fengari-interop, which converts values as the others do. Its functions take `this` first. */
  async fengari() {
    const { lua, lauxlib, lualib, to_luastring: toLuaString } = (await import("fengari")).default;
    const interop = (await import("fengari-interop")).default;
    const state = lauxlib.luaL_newstate();
    lualib.luaL_openlibs(state);
    lauxlib.luaL_requiref(state, toLuaString("js"), interop.luaopen_js, 1);
    interop.push(state, hostAdd);
    lua.lua_setglobal(state, toLuaString("hostAdd"));
    lauxlib.luaL_dostring(state, toLuaString(source.replace("add(sum", "add(nil, sum")));
    const exported = (name: string): InteropFunction => {
      lua.lua_getglobal(state, toLuaString(name));
      return interop.tojs(state, -1) as InteropFunction;
    };
    const [luaAdd, callHost] = [exported("luaAdd"), exported("callHost")];
    return { luaAdd: (a, b) => luaAdd.call(a, b), callHost: (count) => callHost.call(count) };
  },
};

const { luaAdd, callHost } = await engines[process.argv[2]]();

function callLua(count: number): number {
  let sum = 0;
  for (let turn = 0; turn < count; turn++) sum = luaAdd(sum, 0.25);
  return sum;
}

const work = { callLua, callHost }[process.argv[3] as "callLua" | "callHost"];
const milliseconds = millisecondsPerTurn((count) => {
  if (work(count) !== count / 4) throw new Error("the calls gave a wrong sum");
});
console.log(JSON.stringify({ milliseconds }));
