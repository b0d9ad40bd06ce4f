import { coerceToString } from "../../runtime/core/operations/concat.js";
import { current } from "../../runtime/core/model/current.js";
import { errorValue } from "../../runtime/core/calls/errors.js";
import { metamethod } from "../../runtime/core/tables/metatables.js";
import { protectedCall } from "../../runtime/core/calls/protection.js";
import { allValues } from "../../runtime/core/calls/results.js";
import { WANTS_ALL } from "../../runtime/core/model/site-format.js";
import { NATIVE } from "../../runtime/core/model/sites.js";
import { typeName, type Value, type Values } from "../../runtime/core/model/values.js";
import { dialectHint } from "../../runtime/lib/dialects/hints.js";
import { tracebackOf } from "../../runtime/lib/stack/traceback.js";

/** What an error object says of itself, or else the error that asking it raises. */
function ownDescription(value: Value): string | undefined {
  const describe = metamethod(value, "$__tostring");
  if (describe === undefined) return undefined;
  const [, text] = allValues(protectedCall(NATIVE | WANTS_ALL, null, describe, [value]) as Values);
  return typeof text === "string" ? text : undefined;
}

/** Lua's message and traceback for what ended a script of the current state. Lua 5.1 and 5.2 have none for nil. */
export function describeUncaught(caught: unknown): string | undefined {
  const value = errorValue(caught);
  if (value === undefined && ["5.1", "5.2"].includes(current.state.dialect.name)) return undefined;
  const message =
    coerceToString(value) ?? ownDescription(value) ?? `(error object is a ${typeName(value)} value)`;
  const hint = dialectHint(message, current.state.dialect);
  return `${message}\n${tracebackOf(caught)}${hint === undefined ? "" : `\nhint: ${hint}`}`;
}
