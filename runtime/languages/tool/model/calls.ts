/** A call with the wrong number of arguments halts. Compiled code tests one bit of the callee, and else asks here. */
import { callable } from "../../../core/calls/calls.js";
import { runtimeError } from "../../../core/calls/errors.js";
import { current } from "../../../core/model/current.js";
import type { Site } from "../../../core/model/sites.js";
import type { LuaFunction, Value } from "../../../core/model/values.js";
import { rawEntries } from "../../../core/tables/entries.js";
import { described } from "./halt.js";
import { isForeign } from "./values.js";

/** Counts from this one on have no bit. */
export const COUNTS_WITH_BITS = 30;

export interface ToolFunction extends LuaFunction {
  /** Bit `n` is set if it takes `n` arguments, not counting `this`. */
  accepts?: number;
  /** The fewest and the most. A function of the host's has none, and takes any number. */
  arity?: [number, number];
}

export function withArity(callee: ToolFunction, fewest: number, most = fewest): ToolFunction {
  const below = (count: number): number => 2 ** Math.min(count, COUNTS_WITH_BITS) - 1;
  callee.accepts = below(most + 1) - below(fewest);
  callee.arity = [fewest, most];
  return callee;
}

export function defineFunction(_site: Site, callee: ToolFunction, count: number): undefined {
  withArity(callee, count);
}

/** The arguments are evaluated before a call can fail. */
export function failing(site: Site, message: string): LuaFunction {
  return () => runtimeError(site, message);
}

export function countProblem(
  name: string,
  [fewest, most]: [number, number],
  count: number,
): string | undefined {
  if (count >= fewest && count <= most) return undefined;
  let wanted = String(fewest);
  if (most === Infinity) wanted = `at least ${fewest}`;
  else if (most > fewest) wanted += ` ${most === fewest + 1 ? "or" : "to"} ${most}`;
  return `'${name}' takes ${wanted} argument${/^(?:at least )?1$/.test(wanted) ? "" : "s"}, but is given ${count}`;
}

export function checkedCount(site: Site, callee: ToolFunction, name: string, count: number): LuaFunction {
  if (callee.arity === undefined) withArity(callee, 0, Infinity);
  const problem = countProblem(name, callee.arity!, count);
  return problem === undefined ? callee : failing(site, problem);
}

/** What to call for `name(...)`, where the name holds `callee`. */
export function functionToCall(site: Site, callee: Value, name: string, count: number): LuaFunction {
  if (typeof callee === "function") return checkedCount(site, callee, name, count);
  if (isForeign(callee)) return callable(site, callee);
  return failing(
    site,
    callee === undefined ? absence(name) : `'${name}' is ${described(callee)}, not a function`,
  );
}

/** TOOL's description names few of these functions. A word such as `Process` or `Report` may as well be a script's. */
const HOST_FAMILIES: [tie: string, names: RegExp][] = [
  ["a database", /^(?:Is)?(?:DB[A-Z]|Database|ODBC|SQL|Sqlite)/],
  ["Windows", /^Reg[A-Z]|Registry|Net(?:work)?Drive|Semaphore|Mutex|Excel|DLL/],
];

function absence(name: string): string {
  const lowerCase = name.toLowerCase();
  const [meant] =
    rawEntries(current.state.globals).find(
      ([key, value]) => typeof value === "function" && String(key).toLowerCase() === lowerCase,
    ) ?? [];
  if (meant !== undefined) return `there is no function '${name}'; did you mean '${meant as string}'?`;
  const tie = HOST_FAMILIES.find(([, names]) => names.test(name))?.[0];
  return tie === undefined
    ? `there is no function '${name}': a script must define it, or the host must supply it`
    : `'${name}' is tied to ${tie}, so the host must supply it`;
}
