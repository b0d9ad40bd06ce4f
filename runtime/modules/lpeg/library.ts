/** LPeg 1.0.2. */
import { noResults } from "../../core/calls/results.js";
import { current } from "../../core/model/current.js";
import { spend } from "../../core/model/meter.js";
import { newTable } from "../../core/model/new-table.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import type { Library, State } from "../../core/model/state.js";
import type { LuaFunction, Result, Table, Value } from "../../core/model/values.js";
import {
  argumentError,
  argumentTypeError,
  checkAny,
  checkFunction,
  checkIndex,
  checkString,
  checkTable,
  libraryError,
} from "../../core/operations/arguments.js";
import { setIndex } from "../../core/operations/storing.js";
import { normalizeKey, rawSetString, recordOf } from "../../core/tables/table.js";
import { asGlobalIn51, offer } from "../offer.js";
import {
  behind,
  capture,
  EMPTY,
  fixedLength,
  HAS_CAPTURES,
  reference,
  set,
  type CaptureKind,
  type Node,
} from "./nodes.js";
import { HIGHEST_INDEX, nodeOf, PATTERN_TYPE, patternIn } from "./operands.js";
import { patternMetatable, wrap } from "./operators.js";
import { Pattern, stackSetting } from "./pattern.js";
import { bytesIn, bytesInRanges, LOCALE_CLASSES, NO_SYMBOLS } from "./symbols.js";

const FARTHEST_BEHIND = 255;
const HIGHEST_STACK_LIMIT = 21474836;

/** Of the first argument. */
function checkNode(site: Site, value: Value, name: string, given: number): Node {
  return nodeOf(site, value) ?? argumentTypeError(site, value, 1, `lpeg.${name}`, given, PATTERN_TYPE);
}

/** Where a match starts, from 0, given its `init`. */
export function startOf(site: Site, subject: string, init: Value, name: string): number {
  const place = init === undefined ? 1 : checkIndex(site, init, 3, name);
  if (place > 0) return Math.min(place - 1, subject.length) | 0;
  return Math.max(subject.length + place, 0) | 0;
}

function match(site: Site, value?: Value, text?: Value, init?: Value, ...extraArguments: Value[]): Result {
  const pattern = patternIn(value) ?? new Pattern(checkNode(site, value, "match", arguments.length));
  const subject = checkString(site, text, 2, "lpeg.match", arguments.length);
  return pattern.match(site, subject, startOf(site, subject, init, "lpeg.match"), extraArguments);
}

function P(site: Site, value?: Value): Value {
  checkAny(site, 1, "lpeg.P", arguments.length);
  return patternIn(value) ? value : wrap(checkNode(site, value, "P", arguments.length));
}

function S(site: Site, members?: Value): Value {
  const text = checkString(site, members, 1, "lpeg.S", arguments.length);
  spend(4 * text.length);
  return wrap(set(bytesIn(text)));
}

function R(site: Site, ...ranges: Value[]): Value {
  let bytes = NO_SYMBOLS;
  ranges.forEach((range, index) => {
    const pair = checkString(site, range, index + 1, "lpeg.R");
    if (pair.length !== 2) argumentError(site, index + 1, "lpeg.R", "range must have two characters");
    spend(8);
    bytes |= bytesInRanges(pair);
  });
  return wrap(set(bytes));
}

function V(site: Site, name?: Value): Value {
  if (name === undefined) argumentError(site, 1, "lpeg.V", "non-nil value expected");
  return wrap(reference(normalizeKey(name)));
}

function B(site: Site, value?: Value): Value {
  const body = checkNode(site, value, "B", arguments.length);
  const length = fixedLength(body);
  const refuse = (problem: string): never => argumentError(site, 1, "lpeg.B", problem);
  if (Number.isNaN(length)) refuse("pattern may not have fixed length");
  if (body.traits & HAS_CAPTURES) refuse("pattern have captures");
  if (length > FARTHEST_BEHIND) refuse("pattern too long to look behind");
  return wrap(behind(body, length));
}

function plainCapture(name: string, kind: CaptureKind): LuaFunction {
  return (site, ...values) => wrap(capture(checkNode(site, values[0], name, values.length + 1), kind));
}

function functionCapture(name: string, kind: CaptureKind): LuaFunction {
  return (site, ...values) => {
    const callback = checkFunction(site, values[1], 2, `lpeg.${name}`, values.length + 1);
    return wrap(capture(checkNode(site, values[0], name, values.length + 1), kind, callback));
  };
}

function Cg(site: Site, value?: Value, name?: Value): Value {
  const body = checkNode(site, value, "Cg", arguments.length);
  return wrap(name === undefined ? capture(body, "group") : capture(body, "named", normalizeKey(name)));
}

function Cb(site: Site, name?: Value): Value {
  checkAny(site, 1, "lpeg.Cb", arguments.length);
  return wrap(capture(EMPTY, "back", normalizeKey(name)));
}

function Cc(_site: Site, ...values: Value[]): Value {
  spend(values.length);
  return wrap(values.length === 0 ? EMPTY : capture(EMPTY, "constants", values));
}

function Cp(): Value {
  return wrap(capture(EMPTY, "position"));
}

function Carg(site: Site, position?: Value): Value {
  const index = checkIndex(site, position, 1, "lpeg.Carg", arguments.length);
  if (index < 1 || index > HIGHEST_INDEX) argumentError(site, 1, "lpeg.Carg", "invalid argument index");
  return wrap(capture(EMPTY, "argument", index));
}

function locale(site: Site, into: Value = newTable()): Value {
  const table = checkTable(site, into, 1, "lpeg.locale");
  for (const [name, ranges] of Object.entries(LOCALE_CLASSES))
    setIndex(NATIVE, table, name, wrap(set(bytesInRanges(ranges))));
  return table;
}

function setmaxstack(site: Site, size?: Value): Result {
  const limit = checkIndex(site, size, 1, "lpeg.setmaxstack", arguments.length);
  if (limit < 1 || limit > HIGHEST_STACK_LIMIT) argumentError(site, 1, "lpeg.setmaxstack", "out of range");
  current.state.slot(stackSetting).limit = limit;
  return noResults(site);
}

function type(_site: Site, value?: Value): Value {
  return patternIn(value) && "pattern";
}

function version(): Value {
  return "1.0.2";
}

/** LPeg has `ptree` and `pcode`, but as it is distributed, they only say this. */
function printInternals(site: Site): never {
  libraryError(site, "function only implemented in debug mode");
}

/** The key of `state.slot`. */
export function lpegModule(state: State): Table {
  const captures = {
    C: plainCapture("C", "text"),
    Cs: plainCapture("Cs", "substitution"),
    Ct: plainCapture("Ct", "table"),
    Cf: functionCapture("Cf", "fold"),
    Cmt: functionCapture("Cmt", "matchTime"),
  };
  const others = { match, locale, setmaxstack, type, version, ptree: printInternals, pcode: printInternals };
  const module = recordOf({ P, S, R, V, B, Cg, Cb, Cc, Cp, Carg, ...captures, ...others });
  rawSetString(state.slot(patternMetatable), "__index", module);
  return asGlobalIn51(state, "lpeg", module);
}

export const lpegLibrary: Library = {
  open: (state) => offer(state, "lpeg", lpegModule),
};
