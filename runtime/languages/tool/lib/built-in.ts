import { current } from "../../../core/model/current.js";
import type { Site } from "../../../core/model/sites.js";
import type { Library, State } from "../../../core/model/state.js";
import type { LuaFunction, Result, Value } from "../../../core/model/values.js";
import { addMissing } from "../../../lib/install.js";
import { type ToolFunction, withArity } from "../model/calls.js";
import { described, haltFor, refuse } from "../model/halt.js";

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

/** A function with up to four parameters, of which the last `optional` may be left out. It may call `refuse`. */
export function builtIn<const List extends Parameter<unknown>[]>(
  parameters: List,
  body: (...values: { [Index in keyof List]: ReturnType<List[Index]["read"]> }) => Value | void,
  optional = 0,
): BuiltIn {
  const fewest = parameters.length - optional;
  const [first, second, third, fourth] = parameters;
  const apply = body as (...read: unknown[]) => Value;
  // Without arrays or loops, V8 folds all this into a caller that it has seen call one built-in.
  const read = (
    parameter: Parameter<unknown> | undefined,
    value: Value,
    index: number,
    count: number,
  ): unknown =>
    index < fewest || (index < count && parameter) ? argument(parameter!, value, index) : undefined;
  return (name) => {
    const callee: LuaFunction = function (site, one, two, three, four) {
      const count = arguments.length - 1;
      try {
        if (second === undefined) return apply(read(first, one, 0, count));
        if (third === undefined) return apply(read(first, one, 0, count), read(second, two, 1, count));
        return apply(
          read(first, one, 0, count),
          read(second, two, 1, count),
          read(third, three, 2, count),
          read(fourth, four, 3, count),
        );
      } catch (caught) {
        haltFor(site, caught, `${name}: `);
      }
    };
    return withArity(callee, fewest, parameters.length);
  };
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
