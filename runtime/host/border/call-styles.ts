import type { State } from "../../core/model/state.js";
import type { Value } from "../../core/model/values.js";
import { runAwaiting } from "./await.js";
import { origins } from "./bridge.js";
import type { HostFunction } from "./convert.js";
import { settledValue } from "./promise-guards.js";
import { callScript, exportResults, importArguments, isMethod } from "./script-functions.js";

interface Style {
  isAsync?: boolean;
  wantsAll?: boolean;
}

/** So that the two styles combine, in either order. */
const styles = /* @__PURE__ */ new WeakMap<object, Style>();

/** A script's function as an async function, in which the promises of host functions are awaited. */
export function asAsync<Values extends unknown[], Outcome>(
  scriptFunction: (...values: Values) => Outcome,
): (...values: Values) => Promise<Awaited<Outcome>> {
  return restyle("asAsync", scriptFunction, { isAsync: true }) as never;
}

/** A script's function that returns all of its results, as an array. */
export function allResults<Values extends unknown[]>(
  scriptFunction: (...values: Values) => unknown,
  // oxlint-disable-next-line no-explicit-any
): (...values: Values) => any {
  return restyle("allResults", scriptFunction, { wantsAll: true });
}

/** @internal `callScript`, which waits for the promises that host functions return. */
export function callAsync(state: State, callee: Value, values: Value[], wantsAll: boolean): Promise<unknown> {
  return runAwaiting(state, callee, values, true, (result) => {
    const all = exportResults(state, result);
    return wantsAll ? all : settledValue(all[0]);
  });
}

function restyle(name: string, scriptFunction: object, change: Style): HostFunction {
  const origin = origins.get(scriptFunction);
  if (origin === undefined) throw new TypeError(`${name} takes a function that came from a script`);
  const { state } = origin;
  const style = { ...styles.get(scriptFunction), ...change };
  const call = style.isAsync ? callAsync : callScript;
  const takesSelf = isMethod(origin.value);

  function restyled(this: unknown, ...values: unknown[]): unknown {
    return call(
      state,
      origin!.value,
      importArguments(state, takesSelf, this, values),
      style.wantsAll === true,
    );
  }

  origins.set(restyled, origin);
  styles.set(restyled, style);
  return restyled;
}
