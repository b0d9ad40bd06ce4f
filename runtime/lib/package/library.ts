import { checkString } from "../../core/operations/arguments.js";
import { results } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import type { Library } from "../../core/model/state.js";
import { sequenceOf } from "../../core/tables/table.js";
import type { Result, Value } from "../../core/model/values.js";
import { addMissing, installGlobals } from "../install.js";
import { takeTurn } from "./namesakes.js";
import { luaRequire, modules, searchLua, searchPreloaded } from "./require.js";
import { initialPaths, searchpath } from "./search-path.js";

function loadlib(site: Site, path?: Value, symbol?: Value): Result {
  checkString(site, path, 1, "package.loadlib", arguments.length);
  checkString(site, symbol, 2, "package.loadlib", arguments.length);
  return results(site, [undefined, "C libraries are not available in Moonlift", "absent"]);
}

/** `require` for preloaded and built-in modules. It touches neither files nor the environment. */
export const requireLibrary: Library = {
  open(state) {
    const { table, preload } = state.slot(modules);
    state.link = takeTurn;
    addMissing(
      table,
      state.adapt("package", {
        config: "/\n;\n?\n!\n-\n",
        loaded: state.loaded,
        preload,
        searchers: sequenceOf([searchPreloaded, searchLua]),
      }),
    );
    addMissing(state.loaded, { package: table });
    installGlobals(state, { package: table, require: luaRequire });
  },
};

export const packageLibrary: Library = {
  open(state) {
    state.open(requireLibrary);
    if (state.sandboxed) return;
    addMissing(
      state.slot(modules).table,
      state.adapt("package", { ...initialPaths(state.dialect.name), loadlib, searchpath }),
    );
  },
};
