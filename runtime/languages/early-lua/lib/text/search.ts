import { innerSite } from "../../../../core/calls/calls.js";
import { allocate, spend } from "../../../../core/model/meter.js";
import type { State } from "../../../../core/model/state.js";
import { start } from "../../../../core/model/suspension.js";
import { beforeZero } from "../../../../core/model/text.js";
import { isTable, type LuaFunction, type Result, type Value } from "../../../../core/model/values.js";
import { remember } from "../../../../lib/string-cache.js";
import { attemptCall, type Steps } from "../../operations/errors.js";
import { type Item, parsePattern, type PatternRules, patternRules, readSet } from "../../patterns/items.js";
import { Matcher, NO_MATCH } from "../../patterns/matcher.js";
import type { Call } from "../framework/arguments.js";
import { Part } from "../framework/library.js";

/** The key of `state.slot`. */
export function patterns({ dialect }: State): { rules: PatternRules; parsed: Map<string, Item[]> } {
  return { rules: patternRules(dialect.name), parsed: new Map() };
}

/** `pattern` is without its `^`. */
function matcherFor(call: Call, text: string, pattern: string): Matcher {
  const { rules, parsed } = call.machine.state.slot(patterns);
  const items = parsed.get(pattern) ?? remember(parsed, pattern, parsePattern(pattern, rules));
  return new Matcher(text, items, rules.maximumCaptures, (message) => call.fail(message));
}

export function fromEnd(position: number, length: number): number {
  return position < 0 ? length + position + 1 : position;
}

function indexOf(text: string, sought: string, from: number): number {
  const found = text.indexOf(sought, from);
  spend(((found < 0 ? text.length : found) - from) >> 4);
  return found;
}

/** Before Lua 2.5 there are no patterns, and a fourth argument says where the search ends. */
function findText(call: Call): Value {
  const [text, sought, from] = [call.string(1), call.string(2), call.int(3, 1) - 1];
  const found = from >= 0 && from <= text.length ? indexOf(text, sought, from) : -1;
  const last = call.int(4, -1);
  return found >= 0 && (last < 0 || found + sought.length <= last) ? found + 1 : undefined;
}

function strfind(call: Call): Result {
  const [text, whole] = [call.string(1), call.string(2)];
  const pattern = beforeZero(whole);
  const init = call.long(3, 1);
  const from = (call.machine.isSince("3.1") ? fromEnd(init, text.length) : init) - 1;
  if (from < 0 || from > text.length) call.refuse(3, "out of range");
  if (call.has(4) || !call.machine.state.slot(patterns).rules.specials.test(pattern)) {
    const seesZeros = call.machine.isSince("4.0");
    const sought = seesZeros ? whole : pattern;
    const found = indexOf(text, sought, from);
    const isBeyondZero = !seesZeros && found > from && text.slice(from, found).includes("\0");
    if (found >= 0 && !isBeyondZero) return call.give(found + 1, found + sought.length);
  } else {
    const isAnchored = pattern[0] === "^";
    const matcher = matcherFor(call, text, isAnchored ? pattern.slice(1) : pattern);
    for (let at = from; at <= (isAnchored ? from : text.length); at++) {
      const end = matcher.matchAt(at);
      if (end !== NO_MATCH) return call.give(at + 1, end, ...matcher.captures());
    }
  }
  return call.machine.isSince("3.1") ? undefined : call.give();
}

function expand(template: string, matcher: Matcher): string {
  if (!template.includes("%")) return template;
  spend(template.length >> 2);
  return template.replace(/%(.?)/gs, (_, next: string) =>
    /\d/.test(next) ? matcher.capture(next) : next || "\0",
  );
}

/** Lua 2.5 goes on after an error in the function, once the handler has run. */
function* callIgnoringErrors(call: Call, replace: LuaFunction, captures: Value[]): Steps<Value> {
  const outcome = yield* attemptCall(innerSite(call.site), replace, captures);
  return "error" in outcome ? undefined : outcome[0];
}

function* gsub(call: Call): Steps<Result> {
  const { machine } = call;
  const [text, pattern, replacement] = [call.string(1), beforeZero(call.string(2)), call.at(3)];
  const isLua25 = call.machine.isBefore("3.0");
  // In Lua 3.0 alone, a table as the fourth argument is passed to the function, with the count of matches.
  const extra =
    isTable(call.at(4)) && call.choose({ "2.5": false, "3.0": true, "3.1": false }) ? call.at(4) : undefined;
  const most = call.int(extra ? 5 : 4, text.length + 1);
  const template = machine.toText(replacement);
  const isUsable = template !== undefined || typeof replacement === "function";
  if (!isUsable && call.machine.isSince("3.1")) call.refuse(3, "string or function expected");
  const isAnchored = pattern[0] === "^";
  const matcher = matcherFor(call, text, isAnchored ? pattern.slice(1) : pattern);
  let [output, copied, count] = ["", 0, 0];
  for (let at = 0; count < most && at <= text.length - Number(isLua25);) {
    const end = matcher.matchAt(at);
    if (end !== NO_MATCH) {
      if (end === at && isLua25) call.fail("empty pattern in substitution");
      if (!isUsable) call.refuse(3);
      count++;
      let piece: Value;
      if (template !== undefined) piece = expand(template, matcher);
      else if (isLua25)
        piece = yield* callIgnoringErrors(call, replacement as LuaFunction, matcher.captures());
      else {
        const values = extra ? [extra, count, ...matcher.captures()] : matcher.captures();
        piece = (yield (replacement as LuaFunction)(innerSite(call.site), ...values)) as Value;
      }
      const addition = text.slice(copied, at) + (machine.toText(piece) ?? "");
      allocate(addition.length);
      output += addition;
      copied = end;
    }
    at = end > at ? end : at + 1;
    if (isAnchored) break;
  }
  return call.give(output + text.slice(copied), count);
}

function strset(call: Call): string {
  const pattern = call.string(1);
  if (pattern === "") return "";
  const set = readSet(pattern, 0, call.machine.state.slot(patterns).rules);
  if (set.kind === "fault") call.fail(set.text);
  if (set.end < pattern.length) call.refuse(1, "wrong format");
  return String.fromCharCode(...[...set.bytes.keys()].filter((code) => code > 0 && set.bytes[code]));
}

export const searchFunctions = /* @__PURE__ */ new Part({
  gsub: { "2.5": (call) => start(call.site, gsub(call)) },
  strfind: { "2.2": findText, "2.5": strfind },
  strset: { "2.5": strset, "3.1": undefined },
});
