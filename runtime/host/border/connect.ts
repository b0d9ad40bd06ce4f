import { Chunk } from "../../core/chunks/chunk.js";
import { current } from "../../core/model/current.js";
import { lua54 } from "../../core/model/dialects.js";
import { FORMAT } from "../../core/model/site-format.js";
import type { Library, State } from "../../core/model/state.js";
import type { Table, Value } from "../../core/model/values.js";
import { ownTypes } from "../../languages/border/own-types.js";
import { modules } from "../../lib/package/require.js";
import { stackLibrary } from "../../lib/stack/library.js";
import { bridgeOf, cached } from "./bridge.js";
import { toJs, toLua } from "./convert.js";
import { importException, toLuaError } from "./errors.js";
import { JS_HELPERS } from "./js-helpers.js";

/** The chunk name of every `hostModule`, which suits any dialect. */
export const HOST_MODULE = "=[JavaScript]";

/** A JavaScript value as a module for `require`. */
export function hostModule(value: unknown): Chunk {
  // oxlint-disable-next-line require-yield
  function* body(): Generator<never, Value> {
    connectHost(current.state);
    return toLua(current.state, value);
  }
  const definition = {
    format: FORMAT,
    name: HOST_MODULE,
    dialect: lua54,
    metered: true,
    sites: "",
    fields: "",
  };
  return new Chunk({ ...definition, create: () => body });
}

/** `require` tells modules of one name apart by their chunks. */
const importedModules = /* @__PURE__ */ new WeakMap<object, Chunk>();

/** A JavaScript module that a required name is mapped to: its exports, or its default one if it has no other. */
export function importedModule(exports: { default?: unknown }): Chunk {
  return cached(importedModules, exports, () =>
    hostModule(Object.keys(exports).join() === "default" ? exports.default : exports),
  );
}

/** What `require "js"` gives. */
export function globalObject(state: State): Table {
  connectHost(state);
  return toLua(state, globalThis) as Table;
}

/** As with every built-in module, a program's own of that name wins. */
function offerGlobalObject(state: State): void {
  if (!state.sandboxed) state.slot(modules).fallbacks.set("js", () => globalObject(state));
}

/** `require "js"`, with the helpers that only a program which names it has to bundle. */
export const jsLibrary: Library = {
  open(state) {
    offerGlobalObject(state);
    if (!state.sandboxed) bridgeOf(state).helpers = JS_HELPERS;
  },
};

/** Readies a state for JavaScript's values and exceptions. */
export function connectHost(state: State): void {
  state.convertException = (thrown) => importException(state, thrown);
  state.exportError = (caught) => toLuaError(state, caught);
  state.slot(ownTypes).border = { toJs, toLua };
  state.open(stackLibrary);
  offerGlobalObject(state);
}
