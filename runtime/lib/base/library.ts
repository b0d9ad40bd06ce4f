import { next } from "../../core/next.js";
import type { Library } from "../../core/state.js";
import { addMissing, installGlobals } from "../install.js";
import { exceptionPosition } from "../stack/levels.js";
import { luaAssert, luaError } from "./errors.js";
import { luaIpairs, luaPairs } from "./pairs.js";
import { luaPcall, luaXpcall } from "./pcall.js";
import { luaPrint, luaWarn } from "./print.js";
import { luaGetmetatable, luaRawequal, luaRawget, luaRawlen, luaRawset } from "./raw.js";
import { luaSelect } from "./select.js";
import { luaTonumber } from "./tonumber.js";
import { luaTostring } from "./tostring.js";
import { luaType } from "./type.js";

/** The basic functions, less `setmetatable`, `collectgarbage`, `require` and those that compile. */
export const baseLibrary: Library = {
  open(state) {
    state.locate = exceptionPosition;
    addMissing(state.loaded, { _G: state.globals });
    installGlobals(state, {
      _G: state.globals,
      _VERSION: `Lua ${state.dialect.name}`,
      assert: luaAssert,
      error: luaError,
      getmetatable: luaGetmetatable,
      ipairs: luaIpairs,
      next,
      pairs: luaPairs,
      pcall: luaPcall,
      print: luaPrint,
      rawequal: luaRawequal,
      rawget: luaRawget,
      rawlen: luaRawlen,
      rawset: luaRawset,
      select: luaSelect,
      tonumber: luaTonumber,
      tostring: luaTostring,
      type: luaType,
      warn: luaWarn,
      xpcall: luaXpcall,
    });
  },
};
