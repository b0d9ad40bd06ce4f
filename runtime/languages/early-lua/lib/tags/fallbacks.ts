import type { State } from "../../../../core/model/state.js";
import type { LuaFunction, Result, Value } from "../../../../core/model/values.js";
import { events, type Machine, type Tag, type TagEvent } from "../../model/machine.js";
import type { Call } from "../framework/arguments.js";
import { swapHandler } from "../basics/handlers.js";
import { libraryFunction, Part } from "../framework/library.js";
import { allows, setMethod } from "./tags.js";

const groups: Record<string, TagEvent[] | undefined> = {
  arith: ["add", "sub", "mul", "div", "pow", "unm"],
  order: ["lt", "le", "gt", "ge"],
};

function failing(name: string, message: string): LuaFunction {
  return libraryFunction(name, (call) => call.fail(message));
}

/** The fallbacks of Lua 2 as a script sees them. Each starts as a function that does what no method does. */
function fallbacks({ language }: State): Record<string, Value> {
  const { messages, number, version } = language as Machine;
  return {
    index: () => undefined,
    gettable: failing("gettable", messages.index!),
    settable: failing("settable", messages.index!),
    arith: number.methods.pow,
    order: failing("order", messages.order!),
    concat: failing("concat", messages.concat!),
    gc: () => undefined,
    function: failing("function", messages.call!),
    getglobal: version === "2.2" ? undefined : () => undefined,
  };
}

function tagsFor(machine: Machine, name: string): Tag[] {
  if (name === "index" || name === "gc") return [machine.table];
  if (name === "getglobal") return [machine.nil];
  return name.endsWith("table") ? machine.tags.filter((tag) => tag !== machine.table) : machine.tags;
}

/** These fallbacks take fewer arguments than the methods that they stand for. */
function asMethod(name: string, handler: LuaFunction): LuaFunction {
  if (name === "getglobal") return (site, global) => handler(site, global);
  return name === "concat" ? (site, left, right) => handler(site, left, right) : handler;
}

function setfallback(call: Call): Result {
  const { machine } = call;
  const [name, handler] = [machine.toText(call.at(1)) ?? "", call.at(2)];
  const known = machine.state.slot(fallbacks);
  const old = Object.hasOwn(known, name) ? known[name] : undefined;
  if (typeof handler !== "function" || (old === undefined && name !== "error")) {
    call.fail("incorrect argument to function `setfallback'");
  }
  if (name === "error") return swapHandler(machine, handler);
  known[name] = handler;
  const method = asMethod(name, handler);
  for (const tag of tagsFor(machine, name)) {
    for (const event of groups[name] ?? [name as TagEvent]) setMethod(machine, tag, event, method);
  }
  return old;
}

/** Lua 3.0 keeps the function, as a way to set a method of every type that may have it. */
function setMethodsOfTypes(call: Call): Result {
  const { machine } = call;
  const [name, handler] = [call.string(1), call.function(2)];
  if (name === "error") return swapHandler(machine, handler) ?? ((): Value => undefined);
  const chosen = (Object.hasOwn(groups, name) && groups[name]) || events.filter((event) => event === name);
  if (chosen.length === 0) call.fail(`\`${name}' is not a valid fallback name`);
  const tags = name === "getglobal" ? [machine.nil] : machine.tags.slice(0, machine.fixedTags);
  // The tag after that of userdata belongs to no type, and only keeps what was set last.
  const old = name === "arith" ? machine.number.methods.pow : (tags[1] ?? machine.nil).methods[chosen[0]];
  for (const tag of tags) {
    for (const event of chosen) if (allows(machine, tag, event)) setMethod(machine, tag, event, handler);
  }
  return old ?? (/^(getglobal|gc|index)$/.test(name) ? () => undefined : failing(name, "unexpected type"));
}

export const fallbackFunctions = /* @__PURE__ */ new Part({
  setfallback: { "2.2": setfallback, "3.0": setMethodsOfTypes, "3.1": undefined },
});
