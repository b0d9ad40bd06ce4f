import { current } from "../model/current.js";
import { runtimeError } from "./errors.js";
import { displayType, metamethod } from "../tables/metatables.js";
import { spend } from "../model/meter.js";
import { MAY_SUSPEND, TAIL_STEP } from "../model/site-format.js";
import { NATIVE, type Site } from "../model/sites.js";
import { start, type Resumable } from "../model/suspension.js";
import { typeError } from "./type-errors.js";
import { isTable, type Field, type LuaFunction, type Result, type Value } from "../model/values.js";

/** A table may be its own `__call`, and each link is one more argument. */
const MAX_CALL_CHAIN = 50_000;

/**
 * Something to call in place of `callee`. Lua evaluates the arguments before it looks for `__call`
 * or complains, so that waits until the call.
 */
export function callable(site: Site, callee: Value): LuaFunction {
  return typeof callee === "function" ? callee : deferredCall(site, callee);
}

/** `callable`, where the call itself gets the site that names the callee. */
export function toFunction(callee: Value): LuaFunction {
  return typeof callee === "function" ? callee : deferredCall(undefined, callee);
}

/** Apart from `callable`, because a function with a closure in it allocates a context on every path. */
function deferredCall(named: Site | undefined, callee: Value): LuaFunction {
  return (callSite, ...values) => {
    const site = named ?? callSite;
    const own = isTable(callee) ? callee.meta?.$__call : undefined;
    if (typeof own === "function") return own(callSite, callee, ...values);
    let target: Value = callee;
    while (typeof target !== "function") {
      const handler: Value = metamethod(target, "$__call");
      const isUsable = current.state.dialect.callChains
        ? handler !== undefined
        : typeof handler === "function";
      if (!isUsable) typeError(site, "call", target, 0);
      if (values.unshift(target) > MAX_CALL_CHAIN) runtimeError(site, "stack overflow");
      spend(values.length >> 4);
      target = handler;
    }
    return target(callSite, ...values);
  };
}

/** The site for a call that a library function makes, when it can handle `SUSPENDED` if its own caller can. */
export function innerSite(site: Site): Site {
  return NATIVE | (site & MAY_SUSPEND);
}

/** `site` is that of an operation, so the metamethod returns one value. */
export function callMetamethod(site: Site, event: Field, handler: Value, left: Value, right: Value): Result {
  return (typeof handler === "function" ? handler : callableMetamethod(site, event, handler))(
    site,
    left,
    right,
  );
}

function callableMetamethod(site: Site, event: Field, handler: Value): LuaFunction {
  if (metamethod(handler, "$__call") !== undefined) return callable(NATIVE, handler);
  runtimeError(site, `attempt to call a ${displayType(handler)} value (metamethod '${event.slice(3)}')`);
}

/**
 * Runs a library function that calls back into Lua but forbids `yield`, such as `table.sort`. An interrupt may
 * still pass through it. `body` gets the site for its calls, which lets them suspend only if one can happen,
 * and then `site` and `extra`: a closure in their place would cost the caller a context on its fast path too.
 */
export function withoutYield<Extra extends unknown[]>(
  site: Site,
  body: (inner: Site, site: Site, ...extra: Extra) => Resumable,
  ...extra: Extra
): Result {
  if (site & MAY_SUSPEND && current.coroutine.reachesRoot) {
    return start(site, barrier(body(innerSite(site), site, ...extra)));
  }
  return start(site, body(NATIVE, site, ...extra));
}

function* barrier(body: Resumable): Resumable {
  const coroutine = current.coroutine;
  coroutine.barriers++;
  try {
    return yield* body;
  } finally {
    coroutine.barriers--;
  }
}

/** Notes who makes the call at `site`, for a callee that takes a stack level. Returns `site`. */
export function withCaller(site: Site, callerSite: Site, caller?: LuaFunction): Site {
  current.levelSite = site % TAIL_STEP;
  current.levelCaller = callerSite;
  current.levelFunction = caller;
  return site;
}

/** Marks a compiled closure with the site that describes it. */
export function define(site: Site, closure: LuaFunction): LuaFunction {
  closure.site = site;
  return closure;
}

/** `define`, in a dialect with function environments. */
export function defineWithin(site: Site, environment: Value, closure: LuaFunction): LuaFunction {
  closure.site = site;
  closure.env = environment;
  return closure;
}
