import type { Library, State } from "../../core/model/state.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import { lacks } from "./names.js";

type Entries = Record<string, Value>;

/** One step away from Lua 5.4. */
export interface Changes {
  /**
   * By the full name of a function: the entries to put beside it or in its place. They are made from the
   * function itself, so that a program which never opens a library does not import it from here.
   */
  functions: Record<string, (standard: LuaFunction) => Entries>;
  /** Patterns for the messages that are worded differently, and their replacements. */
  messages: [RegExp, string][];
  prepare?(state: State): void;
}

/** Makes a state speak a dialect. It has to be opened before the libraries that it changes. */
export function dialectLibrary(...steps: Changes[]): Library {
  return {
    open(state) {
      const messages = steps.flatMap((step) => step.messages);
      state.reword = (message) =>
        messages.reduce((text, [pattern, words]) => text.replace(pattern, words), message);
      state.adapt = (module, standard) => {
        const prefix = module === "_G" ? "" : `${module}.`;
        const entries = { ...standard };
        for (const { functions } of steps) {
          for (const key of Object.keys(entries)) {
            if (Object.hasOwn(functions, prefix + key))
              Object.assign(entries, functions[prefix + key](entries[key] as LuaFunction));
          }
        }
        return Object.fromEntries(
          Object.entries(entries).filter(([key]) => !lacks(state.dialect, prefix + key)),
        );
      };
      for (const step of steps) step.prepare?.(state);
    },
  };
}
