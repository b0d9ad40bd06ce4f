import { argumentError, checkIndex, checkString, libraryError } from "../../core/operations/arguments.js";
import { allValues, results } from "../../core/calls/results.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import type { LuaFunction, Values } from "../../core/model/values.js";
import { INVALID_CODE, isContinuation } from "../utf8.js";

function continues(text: string, position: number): boolean {
  return isContinuation(text, position - 1);
}

/** Lua 5.3's `utf8.char`. */
export function encodingOnlyUnicode(standard: LuaFunction): LuaFunction {
  return (site, ...codes) => {
    codes.forEach((code, index) => {
      if (checkIndex(site, code, index + 1, "utf8.char") > 0x10ffff)
        argumentError(site, index + 1, "utf8.char", "value out of range");
    });
    return standard(site, ...codes);
  };
}

/** Lua 5.3 decodes surrogates, which later takes `lax` after `count` arguments, but nothing past Unicode. */
export function decodingSurrogates(count: number, standard: LuaFunction): LuaFunction {
  return (site, ...values) => {
    const [text] = values;
    if (typeof text !== "string") return standard(site, ...values.slice(0, count));
    values.length = count;
    return standard(site, ...values, !isPastUnicode(text));
  };
}

/** A loop calls `utf8.codepoint` on one text many times, so the last answer is kept. */
let lastText = "";
let lastAnswer = false;

function isPastUnicode(text: string): boolean {
  if (text !== lastText) lastAnswer = /\xf4[\x90-\xbf]|[\xf5-\xfd]/.test((lastText = text));
  return lastAnswer;
}

/** A `utf8.codes` that does not skip stray continuation bytes. */
export function refusingStrayBytes(standard: LuaFunction): LuaFunction {
  return (site, ...values) => {
    const [next, text] = standard(site | WANTS_ALL, ...values) as unknown as [LuaFunction, string];
    if (continues(text, 1)) argumentError(site, 1, "utf8.codes", INVALID_CODE);
    const checked: LuaFunction = (step, subject, previous) => {
      const found = allValues(next(step | WANTS_ALL, subject, previous) as Values);
      const position = found[0] as number | undefined;
      if (position !== undefined && continues(text, position + sequenceLength(text, position)))
        libraryError(step, INVALID_CODE);
      return results(step, [...found]);
    };
    return results(site, [checked, text, 0]);
  };
}

function sequenceLength(text: string, position: number): number {
  return Math.clz32(~(text.charCodeAt(position - 1) << 24)) || 1;
}

/** Lua 5.5's `utf8.offset` also returns where the character ends. */
export function offsetWithEnd(standard: LuaFunction): LuaFunction {
  return (site, ...values) => {
    const start = standard(site, ...values);
    if (typeof start !== "number") return start;
    const text = checkString(site, values[0], 1, "utf8.offset");
    if (continues(text, start)) libraryError(site, "initial position is a continuation byte");
    let end = start;
    if (text.charCodeAt(start - 1) >= 0x80) while (continues(text, end + 1)) end++;
    return results(site, [start, end]);
  };
}
