import { allocate, spend } from "../../../../core/model/meter.js";
import { NATIVE } from "../../../../core/model/sites.js";
import { beforeZero } from "../../../../core/model/text.js";
import type { LuaFunction, Result } from "../../../../core/model/values.js";
import { sequenceOf } from "../../../../core/tables/table.js";
import { lower, rep, upper } from "../../../../lib/string/bytes.js";
import type { Call } from "../framework/arguments.js";
import { Part, withShortcut } from "../framework/library.js";
import { fromEnd } from "./search.js";

/** Up to Lua 3.1, a range that reaches outside the string gives nothing at all. */
function strsub(call: Call): string {
  const text = call.string(1);
  let [first, last] = [call.long(2), call.long(3, text.length)];
  if (call.machine.isSince("3.0")) [first, last] = [fromEnd(first, text.length), fromEnd(last, text.length)];
  if (call.machine.isSince("3.2")) [first, last] = [Math.max(first, 1), Math.min(last, text.length)];
  return first >= 1 && first <= last && last <= text.length ? text.slice(first - 1, last) : "";
}

function slicing(checked: LuaFunction): LuaFunction {
  return function (_site, text, first, last) {
    const isPlain = typeof text === "string" && typeof first === "number" && typeof last === "number";
    if (isPlain && first >= 1 && last >= first && last <= text.length) return text.slice(first - 1, last);
    return Reflect.apply(checked, undefined, arguments);
  };
}

function measuring(checked: LuaFunction): LuaFunction {
  return function (_site, text) {
    return typeof text === "string" ? text.length : Reflect.apply(checked, undefined, arguments);
  };
}

function byteAt(call: Call): number {
  const [text, given] = [call.string(1), call.long(2, 1)];
  const position = call.machine.isSince("3.1") ? fromEnd(given, text.length) : given;
  return position >= 1 && position <= text.length
    ? text.charCodeAt(position - 1)
    : call.refuse(2, "out of range");
}

function bytesOf(call: Call, read: (position: number) => number): string {
  allocate(call.values.length);
  return call.values.map((_, index) => String.fromCharCode(read(index + 1))).join("");
}

function strchar(call: Call): string {
  return bytesOf(call, (position) => {
    const code = call.machine.isSince("4.0") ? call.int(position) : call.number(position);
    return (code & 255) === code ? code : call.refuse(position, "invalid value");
  });
}

function strtok(call: Call): Result {
  const [text, separators] = [call.string(1), call.string(2)];
  spend(text.length);
  allocate(32 * text.length);
  const marked = [...text].map((byte) => (separators.includes(byte) ? "\0" : byte)).join("");
  const words = marked.split("\0").filter((word) => word !== "");
  return call.give(sequenceOf(words), words.length);
}

export const stringFunctions = /* @__PURE__ */ new Part({
  ascii: { "2.2": (call) => (byteAt(call) << 24) >> 24, "2.5": byteAt },
  int2str: {
    "2.2": (call) => beforeZero(bytesOf(call, (position) => call.int(position) & 255)),
    "2.4": undefined,
  },
  strbyte: { "3.1": byteAt },
  strchar: { "3.1": strchar },
  strlen: { "2.2": withShortcut((call) => call.string(1).length, measuring) },
  strlower: { "2.2": (call) => lower(NATIVE, call.string(1)) },
  strrep: { "2.5": (call) => rep(NATIVE, call.string(1), call.int(2)) },
  strsub: { "2.2": withShortcut(strsub, slicing) },
  strtok: { "2.5": strtok, "3.0": undefined },
  strupper: { "2.2": (call) => upper(NATIVE, call.string(1)) },
});
