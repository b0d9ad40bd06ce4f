import { callMetamethod } from "./calls.js";
import { current, type Handler } from "../model/current.js";
import { errorValue, runtimeError } from "./errors.js";
import { metamethod } from "../tables/metatables.js";
import { operandName, type Site } from "../model/sites.js";
import { isTruthy, type Result, type Value, type Values } from "../model/values.js";

/**
 * To-be-closed values wait on a stack in their coroutine. Compiled code closes them on the normal ways out
 * of a block, and whoever catches an error closes the rest, so blocks need no `try`.
 */

/** Whether there will be anything to close. */
export function markToClose(site: Site, value: Value, name?: string): boolean {
  if (!isTruthy(value)) return false;
  if (metamethod(value, "$__close") === undefined) {
    runtimeError(site, `variable '${name ?? operandName(site, 0)?.name}' got a non-closable value`);
  }
  (current.coroutine.closing ??= []).push(value);
  return true;
}

export function closeLast(site: Site, error?: Value): Result {
  const value = current.coroutine.closing!.pop();
  const handler = metamethod(value, "$__close");
  if (error === undefined && current.state.dialect.revisedClosing && typeof handler === "function")
    return handler(site, value);
  return callMetamethod(site, "$__close", handler, value, error);
}

export interface Failure {
  value: Value;
}

/** Closes the running coroutine's values above `level`. An error from one replaces `failure` for the rest. */
export function* closeAfterError(
  site: Site,
  level: number,
  failure: Failure | undefined,
  handler: Handler = null,
): Generator<Result, Failure | undefined, Value | Values> {
  while ((current.coroutine.closing?.length ?? 0) > level) {
    current.handler = handler;
    try {
      yield closeLast(site, failure?.value);
    } catch (caught) {
      failure = { value: errorValue(caught, handler) };
    }
  }
  return failure;
}
