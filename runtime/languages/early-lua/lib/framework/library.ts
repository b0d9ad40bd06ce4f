import type { Library, State } from "../../../../core/model/state.js";
import type { LuaFunction, Result, Value } from "../../../../core/model/values.js";
import { addMissing } from "../../../../lib/install.js";
import { asOf, type History } from "../../model/history.js";
import { Machine } from "../../model/machine.js";
import { Call } from "./arguments.js";

export type Body = ((call: Call) => Result) & {
  /** Puts a guard and a shortcut before the function that checks its arguments. */
  shortcut?: (checked: LuaFunction, machine: Machine) => LuaFunction;
};

/** Global functions by name. An entry without a body is the version that dropped the function. */
type Functions = Record<string, History<Body | undefined>>;

export function withShortcut(body: Body, shortcut: Body["shortcut"]): Body {
  return Object.assign((call: Call) => body(call), { shortcut });
}

export function libraryFunction(name: string, body: Body): LuaFunction {
  return (site, ...values) => body(new Call(site, name, values));
}

interface PartOptions {
  /** Whether it reaches beyond the state, so that a sandbox leaves it out. */
  reachesOut?: boolean;
  /** What must be open before it. */
  needs?: Library;
  /** Its other globals. */
  variables?: Record<string, History<((machine: Machine) => Value) | undefined>>;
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

/** A part of the library, which a bundle holds only if a chunk may reach one of its globals. */
export class Part implements Library {
  constructor(
    private readonly functions: Functions,
    private readonly options: PartOptions = {},
  ) {}

  globals(version: string): string[] {
    const { variables = {} } = this.options;
    return [...present(version, this.functions), ...present(version, variables)].map(([name]) => name);
  }

  open(state: State): void {
    const { reachesOut, needs, variables = {} } = this.options;
    const machine = state.language;
    if (needs) state.open(needs);
    if (!(machine instanceof Machine) || (reachesOut && state.sandboxed)) return;
    const entries: Record<string, Value> = {};
    for (const [name, body] of present(machine.version, this.functions)) {
      const checked = libraryFunction(name, body);
      entries[name] = body.shortcut?.(checked, machine) ?? checked;
    }
    for (const [name, make] of present(machine.version, variables)) entries[name] = make(machine);
    addMissing(state.globals, entries);
  }
}
