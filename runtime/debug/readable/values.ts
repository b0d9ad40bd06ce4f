import { current } from "../../core/model/current.js";
import { functionInfo, type Site } from "../../core/model/sites.js";
import { SUSPENDED, type LuaFunction, type Result, type Table, type Value } from "../../core/model/values.js";
import { rawSetString, sequenceOf } from "../../core/tables/table.js";
import type { Cell } from "../reflection/closures.js";
import { inner } from "./scopes.js";

/** A table constructor whose items, if it has any, come before its named fields. */
export function table(first?: Value[] | Record<string, Value>, second?: Record<string, Value>): Table {
  const [items, fields] = Array.isArray(first) ? [first, second] : [[], first];
  const made = sequenceOf(items);
  for (const name in fields) if (fields[name] !== undefined) rawSetString(made, name, fields[name]);
  return made;
}

/** What `yield*` takes a value from without suspending its generator, which a debugger would count as a step. */
class Ready {
  readonly done = true;

  constructor(readonly value: unknown) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): this {
    return this;
  }
}

function* suspended(): Generator<Result, unknown> {
  return yield SUSPENDED;
}

type Helper = (site: Site, ...values: never[]) => Result;

/** The same helpers for a generator, which calls them as `yield* waiting.add(...)`. */
export function suspendable(helpers: Record<string, Helper>): Record<string, unknown> {
  const wrap =
    (helper: Helper) =>
    (site: Site, ...values: never[]): unknown => {
      const result = helper(inner(site), ...values);
      return result === SUSPENDED ? suspended() : new Ready(result);
    };
  return Object.fromEntries(Object.entries(helpers).map(([name, helper]) => [name, wrap(helper)]));
}

/** A variable that the script assigns is a cell, and gives that. Any other can be read and set. */
type Shared = [read: () => Value | Cell, write?: (value: Value) => void];

interface Run {
  variables: Record<string, Shared>;
  earlier: Run | undefined;
  isReload: boolean;
}

/** By chunk name. */
function latestRuns(): Map<string, Run> {
  return new Map();
}

/** Lists the top-level variables for a reload. What it sets reaches the functions of earlier versions too. */
export function shareVariables(main: LuaFunction, variables: Record<string, Shared>): void {
  const runs = current.state.slot(latestRuns);
  const { name: chunkName } = functionInfo(main)!.table;
  const earlier = runs.get(chunkName);
  if (earlier?.isReload === false) earlier.earlier = undefined;
  const own: Run = { variables, earlier, isReload: false };
  runs.set(chunkName, own);
  const cellOf = (name: string): Cell => ({
    get value() {
      return variables[name][0]() as Value;
    },
    set value(value) {
      own.isReload = true;
      for (let run: Run | undefined = own; run; run = run.earlier) {
        if (Object.hasOwn(run.variables, name)) run.variables[name][1]?.(value);
      }
    },
  });
  main.variables = () =>
    Object.entries(variables).map(([name, [read, write]]) => [name, write ? cellOf(name) : read(), !write]);
}
