import { type Dialect, lua51 } from "../../../core/model/dialects.js";
import type { Library, State } from "../../../core/model/state.js";
import type { LuaFunction } from "../../../core/model/values.js";
import { lua51Library } from "../../../lib/dialects/libraries.js";
import { addMissing } from "../../../lib/install.js";
import { stringLibrary } from "../../../lib/string/index.js";
import { earlyDialect } from "../model/dialects.js";
import { requireOwnState } from "../model/own-state.js";
import { absentNames, changes50 } from "./changes.js";
import { pow } from "./operations.js";

export const lua50: Dialect = /* @__PURE__ */ (() => ({
  ...earlyDialect("5.0")!,
  adaptMain(state, chunk, main) {
    requireOwnState(state, chunk);
    return main;
  },
}))();

/** Which names Lua 5.1's adapter keeps depends on the state's version. */
function adaptAsLua51(state: State, adapt: State["adapt"]): State["adapt"] {
  return (module, entries) => {
    const { dialect } = state;
    state.dialect = lua51;
    const adapted = adapt(module, entries);
    state.dialect = dialect;
    return adapted;
  };
}

/** It adapts the other libraries, so it comes before them. In a state of another version it does nothing. */
export const lua50Library: Library = {
  open(state) {
    if (state.dialect.name !== "5.0") return;
    state.dialect = { ...state.dialect, namesLibraryFunctions: true };
    state.open(lua51Library);
    const [adapt, reword] = [adaptAsLua51(state, state.adapt), state.reword];
    const { functions, messages } = changes50;
    state.reword = (message) =>
      messages.reduce((text, [pattern, words]) => text.replace(pattern, words), reword(message));
    state.adapt = (module, standard) => {
      const prefix = module === "_G" ? "" : `${module}.`;
      const entries = adapt(module, standard);
      for (const [key, value] of Object.entries(entries)) {
        if (Object.hasOwn(functions, prefix + key))
          Object.assign(entries, functions[prefix + key](value as LuaFunction));
      }
      return Object.fromEntries(
        Object.entries(entries).filter(([key]) => !absentNames.includes(prefix + key)),
      );
    };
    addMissing(state.globals, { __pow: pow });
  },
};

/** Strings have no methods. */
export const lua50StringLibrary: Library = {
  open(state) {
    state.open(stringLibrary);
    if (state.dialect.name === "5.0") state.stringMeta = undefined;
  },
};
