import { allocate } from "../../../../core/model/meter.js";
import {
  isTable,
  type LuaFunction,
  type Result,
  type Table,
  type Value,
} from "../../../../core/model/values.js";
import { linkMetatable } from "../../../../core/tables/metatables.js";
import { asOf, type History } from "../../model/history.js";
import { events, type Machine, type Tag, type TagEvent } from "../../model/machine.js";
import { refreshAccess } from "../../operations/access.js";
import { refreshGlobals } from "../../operations/globals.js";
import type { Call } from "../framework/arguments.js";
import { watchTable } from "./garbage.js";
import { Part, withShortcut } from "../framework/library.js";

const OPERATORS = "add sub mul div pow unm lt le gt ge concat";
const TAG_BYTES = 512;

/** The events that each type's own tag may have a method for. */
const allowedEvents: Record<string, History<string>> = {
  userdata: { "3.0": `gettable settable ${OPERATORS} function` },
  nil: {
    "3.0": `gettable settable getglobal setglobal ${OPERATORS} gc function`,
    "3.1": events.join(" "),
  },
  number: { "3.0": "gettable settable pow function" },
  string: { "3.0": "gettable settable function" },
  table: { "3.0": `index ${OPERATORS} gc function` },
  function: { "3.0": `gettable settable setglobal ${OPERATORS}` },
};

function typeOfTag(machine: Machine, tag: Tag): string | undefined {
  if (tag === machine.libraryFunction) return "function";
  return Object.keys(allowedEvents).find((type) => machine[type as "nil"] === tag);
}

export function allows(machine: Machine, tag: Tag, event: TagEvent): boolean {
  const type = typeOfTag(machine, tag);
  return type === undefined || asOf(machine.version, allowedEvents[type])!.split(" ").includes(event);
}

export function setMethod(
  machine: Machine,
  tag: Tag,
  event: TagEvent,
  method: LuaFunction | undefined,
): void {
  if (tag.methods[event] === method) return;
  tag.methods[event] = method;
  if (event.endsWith("global")) refreshGlobals(machine);
  else refreshAccess(machine, tag, event);
}

function findTag({ tags }: Machine, id: number): Tag | undefined {
  const tag = tags[Math.abs(id)];
  return tag?.id === id ? tag : undefined;
}

function tagAt(call: Call, position: number): Tag {
  const id = call.int(position);
  return findTag(call.machine, id) ?? call.fail(`${id} is not a valid tag`);
}

function eventAt(call: Call, position: number): TagEvent {
  const name = call.string(position);
  if (call.machine.isSince("4.0")) {
    if (name === "gc")
      call.fail(`deprecated use: cannot ${call.name.slice(0, 3)} the \`gc' tag method from Lua`);
    if (/^(le|gt|ge)$/.test(name)) call.fail(`event \`${name}' is deprecated`);
  }
  return events.find((event) => event === name) ?? call.fail(`\`${name}' is not a valid event name`);
}

const refusals: History<(event: string, tag: number, type: string) => string> = {
  "3.0": (event, tag) => `cannot change internal method \`${event}' for tag ${tag}`,
  "3.1": (event, tag) => `settagmethod: cannot change tag method \`${event}' for tag ${tag}`,
  "3.2": (event, _tag, type) => `cannot change tag method \`${event}' for type \`${type}`,
  "4.0": (event, _tag, type) => `cannot change \`${event}' tag method for type \`${type}`,
};

function settagmethod(call: Call): Result {
  const { machine } = call;
  // The types of all arguments are checked before any is looked up.
  call.int(1);
  call.string(2);
  const method = call.at(3);
  if (!call.has(3) || (method !== undefined && typeof method !== "function")) {
    call.refuse(3, call.choose({ "3.0": "function expected", "4.0": "function or nil expected" }));
  }
  const [event, tag] = [eventAt(call, 2), tagAt(call, 1)];
  if (!allows(machine, tag, event)) {
    const type = typeOfTag(machine, tag)!;
    call.fail(
      call.choose(refusals)(
        event,
        tag.id,
        `${type}'${/table|userdata/.test(type) ? " with default tag" : ""}`,
      ),
    );
  }
  const old = tag.methods[event];
  setMethod(machine, tag, event, method);
  return old;
}

function gettagmethod(call: Call): Value {
  call.int(1);
  const event = eventAt(call, 2);
  return tagAt(call, 1).methods[event];
}

function copytagmethods(call: Call): Value {
  const [target, source] = [tagAt(call, 1), tagAt(call, 2)];
  for (const event of events) {
    if (allows(call.machine, target, event)) setMethod(call.machine, target, event, source.methods[event]);
  }
  return target.id;
}

function newtag(call: Call): number {
  allocate(TAG_BYTES);
  return call.machine.newTag().id;
}

function giveTag(machine: Machine, table: Table, tag: Tag): Table {
  linkMetatable(table, tag.ofTables);
  if (table === machine.state.globals) refreshGlobals(machine);
  if (tag.methods.gc !== undefined) watchTable(table, tag);
  return table;
}

/** The tag with this id, if `newtag` made it. */
function scriptTag(machine: Machine, id: Value): Tag | undefined {
  return typeof id === "number" && Math.abs(id) >= machine.fixedTags ? findTag(machine, id) : undefined;
}

function settag(call: Call): Table {
  const [table, id] = [call.table(1), call.int(2)];
  const complaint = call.choose({ "3.0": "is not result of", "3.2": "was not created by" });
  return giveTag(
    call.machine,
    table,
    scriptTag(call.machine, id) ?? call.fail(`tag ${id} ${complaint} \`newtag'`),
  );
}

function tagging(checked: LuaFunction, machine: Machine): LuaFunction {
  return function (_site, table, id) {
    const tag = scriptTag(machine, id);
    return tag && isTable(table)
      ? giveTag(machine, table, tag)
      : Reflect.apply(checked, undefined, arguments);
  };
}

function tellingTag(checked: LuaFunction, machine: Machine): LuaFunction {
  return function (site, value) {
    return arguments.length > 1 ? machine.tagOf(value).id : checked(site);
  };
}

export const tagFunctions = /* @__PURE__ */ new Part({
  copytagmethods: { "3.1": copytagmethods },
  gettagmethod: { "3.0": gettagmethod },
  newtag: { "3.0": newtag },
  settag: {
    "3.0": (call) => {
      settag(call);
      return call.give();
    },
    "3.1": withShortcut(settag, tagging),
  },
  settagmethod: { "3.0": settagmethod },
  tag: {
    "3.0": withShortcut((call) => call.machine.tagOf(call.at(1)).id, tellingTag),
    "4.0": withShortcut((call) => call.machine.tagOf(call.any(1)).id, tellingTag),
  },
});
