import { next } from "../../core/operations/next.js";
import type { Library } from "../../core/model/state.js";
import type { Value } from "../../core/model/values.js";
import { addMissing, installGlobals } from "../install.js";
import { luaAssert, luaError } from "./errors.js";
import { luaIpairs, luaPairs } from "./pairs.js";
import { luaPcall, luaXpcall } from "./pcall.js";
import { luaPrint } from "./print.js";
import { luaGetmetatable, luaRawequal, luaRawget, luaRawlen, luaRawset } from "./raw.js";
import { luaSelect } from "./select.js";
import { luaTonumber } from "./tonumber.js";
import { luaTostring } from "./tostring.js";
import { luaType } from "./type.js";
import { luaWarn } from "./warn.js";

/** The basic functions that every chunk gets. The larger ones come in groups, to a chunk that names them. */
export const coreLibrary: Library = {
  open(state) {
    addMissing(state.loaded, { _G: state.globals });
    installGlobals(state, {
      _G: state.globals,
      _VERSION: `Lua ${state.dialect.name}`,
      print: luaPrint,
      tostring: luaTostring,
      type: luaType,
    });
  },
};

/** The core and the rest of the small functions. */
export const baseLibrary: Library = {
  open(state) {
    state.open(coreLibrary);
    installGlobals(state, { getmetatable: luaGetmetatable, select: luaSelect, warn: luaWarn });
  },
};

function globalsLibrary(entries: Record<string, Value>): Library {
  return { open: (state) => installGlobals(state, entries) };
}

export const errorLibrary: Library = globalsLibrary({ assert: luaAssert, error: luaError });
export const iterationLibrary: Library = globalsLibrary({ ipairs: luaIpairs, next, pairs: luaPairs });
export const pcallLibrary: Library = globalsLibrary({ pcall: luaPcall, xpcall: luaXpcall });
export const tonumberLibrary: Library = globalsLibrary({ tonumber: luaTonumber });
export const rawLibrary: Library = globalsLibrary({
  rawequal: luaRawequal,
  rawget: luaRawget,
  rawlen: luaRawlen,
  rawset: luaRawset,
});
