import { innerSite } from "../../../../core/calls/calls.js";
import { allValues, MAX_RESULTS, reserveResults, results } from "../../../../core/calls/results.js";
import { WANTS_ALL } from "../../../../core/model/site-format.js";
import { NATIVE } from "../../../../core/model/sites.js";
import { start } from "../../../../core/model/suspension.js";
import type { Result, Value } from "../../../../core/model/values.js";
import { packVarargs } from "../../../../core/operations/varargs.js";
import { getItem } from "../../../../core/operations/indexing.js";
import { truncate } from "../../../c-like/numbers.js";
import { readIndex, toFunction } from "../../operations/access.js";
import { attemptCall, passOn, type Steps } from "../../operations/errors.js";
import type { Call } from "../framework/arguments.js";
import { swapHandler } from "./handlers.js";
import { Part } from "../framework/library.js";
import { sizeOf } from "../tables/lists.js";

/** The arguments in `list`: `count` of them, or those before the first nil. */
function unpack(call: Call, list: Value, count: number | undefined, read: typeof getItem): Value[] {
  if (!reserveResults(count ?? 0)) call.fail(call.machine.messages.overflow);
  const values: Value[] = [];
  while (values.length < (count ?? MAX_RESULTS)) {
    const value = read(NATIVE, list, values.length + 1) as Value;
    if (value === undefined && count === undefined) break;
    values.push(value);
  }
  reserveResults(count === undefined ? values.length : 0);
  return values;
}

function unpackCounted(call: Call, list: Value, read: typeof getItem): Value[] {
  const count = call.machine.toNumber(read(NATIVE, list, "n") as Value);
  return unpack(call, list, count === undefined ? undefined : truncate(count), read);
}

/** Before Lua 3.1, `call` protects nothing, and reads its list through `index`. */
function* callPlainly(call: Call): Steps<Result> {
  const packs = call.machine.isSince("3.0") && call.string(3, "") === "pack";
  const callee = call.function(1);
  const values = unpackCounted(call, call.collection(2), readIndex);
  const outcome = allValues(yield callee(innerSite(call.site) | WANTS_ALL, ...values));
  return packs ? packVarargs(outcome) : results(call.site, outcome);
}

function* callWithModes(call: Call, callee: Value, values: Value[], modes: string): Steps<Result> {
  const { site, machine } = call;
  const target = toFunction(NATIVE, callee);
  let outcome: readonly Value[] | { error: Value };
  if (call.has(4) || modes.includes("x")) {
    const outer = call.has(4) ? swapHandler(machine, call.at(4)) : undefined;
    try {
      outcome = yield* attemptCall(innerSite(site), target, values);
    } finally {
      if (call.has(4)) swapHandler(machine, outer);
    }
  } else outcome = allValues(yield target(innerSite(site) | WANTS_ALL, ...values));
  if ("error" in outcome) return modes.includes("x") ? undefined : passOn(site, outcome.error);
  if (!modes.includes("p")) return results(site, outcome);
  return call.machine.isBefore("4.0") ? packVarargs(outcome) : call.fail("deprecated option `p' in `call'");
}

function unpackSized(call: Call, list: Value): Value[] {
  return unpack(call, list, truncate(sizeOf(list)), getItem);
}

export const callFunctions = /* @__PURE__ */ new Part({
  call: {
    "2.5": (call) => start(call.site, callPlainly(call)),
    "3.1": (call) =>
      start(
        call.site,
        callWithModes(
          call,
          call.any(1),
          unpackCounted(call, call.collection(2), getItem),
          call.string(3, ""),
        ),
      ),
    "3.2": (call) =>
      start(
        call.site,
        callWithModes(call, call.any(1), unpackSized(call, call.collection(2)), call.string(3, "")),
      ),
    "4.0": (call) => {
      const modes = call.string(3, "");
      return start(call.site, callWithModes(call, call.at(1), unpackSized(call, call.collection(2)), modes));
    },
  },
});
