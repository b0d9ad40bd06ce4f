// fengari FILE [ARG...]
import fengari from "fengari";

const { lua, lauxlib, lualib, to_luastring: toLuaString } = fengari;
const [file, ...args] = process.argv.slice(2);
const state = lauxlib.luaL_newstate();
lualib.luaL_openlibs(state);

lua.lua_newtable(state);
[file, ...args].forEach((value, index) => {
  lua.lua_pushstring(state, toLuaString(value));
  lua.lua_rawseti(state, -2, index);
});
lua.lua_setglobal(state, toLuaString("arg"));

if (lauxlib.luaL_dostring(state, toLuaString("assert(loadfile(arg[0]))(table.unpack(arg))"))) {
  console.error(lua.lua_tojsstring(state, -1));
  process.exitCode = 1;
}
