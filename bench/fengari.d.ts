// fengari and fengari-interop come without types. These are the parts that the drivers use.

declare module "fengari" {
  export interface State {
    readonly stack: unknown[];
  }

  const fengari: {
    to_luastring(text: string): Uint8Array;
    lua: {
      lua_getglobal(state: State, name: Uint8Array): number;
      lua_newtable(state: State): void;
      lua_pushstring(state: State, text: Uint8Array): void;
      lua_rawseti(state: State, index: number, key: number): void;
      lua_setglobal(state: State, name: Uint8Array): void;
      lua_tojsstring(state: State, index: number): string;
    };
    lauxlib: {
      luaL_dostring(state: State, source: Uint8Array): number;
      luaL_newstate(): State;
      luaL_requiref(state: State, name: Uint8Array, open: (state: State) => number, isGlobal: number): void;
    };
    lualib: { luaL_openlibs(state: State): void };
  };
  export default fengari;
}

declare module "fengari-interop" {
  import type { State } from "fengari";

  const interop: {
    luaopen_js(state: State): number;
    push(state: State, value: unknown): void;
    tojs(state: State, index: number): unknown;
  };
  export default interop;
}
