import type { Library, State } from "../../../../core/model/state.js";
import type { LuaFunction, Result, Value } from "../../../../core/model/values.js";
import { addMissing } from "../../../../lib/install.js";
import { asOf, type History } from "../../model/history.js";
import { Machine } from "../../model/machine.js";
import { Call } from "./arguments.js";

export type Body = ((call: Call) => Result) & {
  /** Puts a guard and a shortcut before the function that checks its arguments. */
  shortcut?: (checked: LuaFunction, own: Machine) => LuaFunction;
};

/** Global functions by name. An entry without a body is the version that dropped the function. */
export type Functions = Record<string, History<Body | undefined>>;

/** A part of the library, which a bundle holds only if a chunk may reach one of its globals. */
export interface Part extends Library {
  /** In `version`. */
  globals(version: string): string[];
}

export function withShortcut(body: Body, shortcut: Body["shortcut"]): Body {
  return Object.assign((call: Call) => body(call), { shortcut });
}

export function libraryFunction(name: string, body: Body): LuaFunction {
  return (site, ...values) => body(new Call(site, name, values));
}

interface PartOptions {
  /** Whether it reaches beyond the state, so that a sandbox leaves it out. */
  reachesOut?: boolean;
  /** Its other globals. */
  variables?: Record<string, History<((own: Machine) => Value) | undefined>>;
}

function present<Entry>(
  version: string,
  table: Record<string, History<Entry | undefined>>,
): [string, Entry][] {
  return Object.entries(table).flatMap(([name, history]): [string, Entry][] => {
    const entry = asOf(version, history);
    return entry === undefined ? [] : [[name, entry]];
  });
}

export function part(functions: Functions, { reachesOut, variables = {} }: PartOptions = {}): Part {
  return {
    globals: (version) =>
      [...present(version, functions), ...present(version, variables)].map(([name]) => name),
    open(state: State) {
      const own = state.language;
      if (!(own instanceof Machine) || (reachesOut && state.sandboxed)) return;
      const entries: Record<string, Value> = {};
      for (const [name, body] of present(own.version, functions)) {
        const checked = libraryFunction(name, body);
        entries[name] = body.shortcut?.(checked, own) ?? checked;
      }
      for (const [name, make] of present(own.version, variables)) entries[name] = make(own);
      addMissing(state.globals, entries);
    },
  };
}
