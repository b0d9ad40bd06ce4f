import { current } from "../../../core/model/current.js";
import type { Site } from "../../../core/model/sites.js";
import type { Library, State } from "../../../core/model/state.js";
import type { LuaFunction, Result, Value } from "../../../core/model/values.js";
import { addMissing } from "../../../lib/install.js";
import { type ToolFunction, withArity } from "../calls.js";
import { described, haltFor, refuse } from "../halt.js";

/** Reads one argument. */
export interface Parameter<Read> {
  /** For a message, such as `a String`. */
  wanted: string;
  accepts(value: Value): boolean;
  read(value: Value): Read;
}

/** Makes the function, given its name. */
export type BuiltIn = (name: string) => ToolFunction;

export function argument<Read>(parameter: Parameter<Read>, value: Value, index: number): Read {
  if (parameter.accepts(value)) return parameter.read(value);
  return refuse(`argument ${index + 1} must be ${parameter.wanted}, not ${described(value)}`);
}

/** A function that reads its own arguments. It may call `refuse`. */
export function freeForm(
  fewest: number,
  most: number,
  body: (values: Value[], site: Site) => Result,
): BuiltIn {
  return (name) => {
    const callee: LuaFunction = (site, ...values) => {
      try {
        return body(values, site);
      } catch (caught) {
        haltFor(site, caught, `${name}: `);
      }
    };
    return withArity(callee, fewest, most);
  };
}

/** A function with these parameters, of which the last `optional` may be left out. It may call `refuse`. */
export function builtIn<const List extends Parameter<unknown>[]>(
  parameters: List,
  body: (...values: { [Index in keyof List]: ReturnType<List[Index]["read"]> }) => Value | void,
  optional = 0,
): BuiltIn {
  const fewest = parameters.length - optional;
  return freeForm(fewest, parameters.length, (values) => {
    // The host's calls are not counted.
    const count = Math.max(fewest, Math.min(values.length, parameters.length));
    for (let index = 0; index < count; index++)
      values[index] = argument(parameters[index], values[index], index) as Value;
    return (body as (...read: Value[]) => Value)(...values);
  });
}

/** A family of built-ins, which is bundled and opened only for a chunk that names one of them. */
export class Family implements Library {
  readonly entries: Record<string, Value>;

  constructor(builtIns: Record<string, BuiltIn>, constants: Record<string, Value> = {}) {
    const functions = Object.entries(builtIns).map(([name, make]) => [name, make(name)]);
    this.entries = { ...Object.fromEntries(functions), ...constants };
  }

  open({ globals }: State): void {
    addMissing(globals, this.entries);
  }
}

export function refuseInSandbox(): void {
  if (current.state.sandboxed) refuse("it reaches outside the sandbox, so the host must supply it");
}
