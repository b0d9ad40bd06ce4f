import { libraryError } from "../../core/operations/arguments.js";
import { callable, withoutYield } from "../../core/calls/calls.js";
import { coerceToString } from "../../core/operations/concat.js";
import { current } from "../../core/model/current.js";
import { getIndex } from "../../core/operations/indexing.js";
import { allValues, results } from "../../core/calls/results.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import type { Resumable } from "../../core/model/suspension.js";
import type { LuaFunction, Value, Values } from "../../core/model/values.js";
import { luaTostring } from "../base/tostring.js";
import type { Changes } from "./changes.js";
import { forgivingFormat } from "./format.js";
import { randomInteger, seedAndDiscard } from "./random.js";
import { decodingSurrogates, encodingOnlyUnicode, refusingStrayBytes } from "./utf8.js";
import { returningOne, takingOnly } from "./wrappers.js";

/** `print` goes through the global `tostring`, which scripts replace to show tables. */
function printingThroughTostring(standard: LuaFunction): LuaFunction {
  return (site, ...values) => {
    const tostring = getIndex(NATIVE, current.state.globals, "tostring") as Value;
    if (tostring === luaTostring) return standard(site, ...values);
    return withoutYield(site, printConverted, standard, callable(NATIVE, tostring), values);
  };
}

function* printConverted(
  inner: Site,
  site: Site,
  print: LuaFunction,
  tostring: LuaFunction,
  values: Value[],
): Resumable {
  const texts: string[] = [];
  for (const value of values) {
    const text = coerceToString((yield tostring(inner, value)) as Value);
    texts.push(text ?? libraryError(site, "'tostring' must return a string to 'print'"));
  }
  return print(site, ...texts);
}

/** Searchers pass on the files that `package.searchpath` tried, so that list begins with a line break. */
function listingOnNewLine(standard: LuaFunction): LuaFunction {
  return (site, ...values) => {
    const [file, tried] = allValues(standard(site | WANTS_ALL, ...values) as Values);
    return file ?? results(site, [undefined, `\n\t${tried as string}`]);
  };
}

/** From Lua 5.4 back to 5.3. */
export const changes53: Changes = {
  functions: {
    print: (print) => ({ print: printingThroughTostring(print) }),
    require: (require) => ({ require: returningOne(require) }),
    "coroutine.isyieldable": (isyieldable) => ({ isyieldable: takingOnly(0, isyieldable) }),
    "io.lines": (lines) => ({ lines: returningOne(lines) }),
    "math.random": () => ({ random: randomInteger, randomseed: seedAndDiscard }),
    "package.searchpath": (searchpath) => ({ searchpath: listingOnNewLine(searchpath) }),
    "string.format": (format) => ({ format: forgivingFormat(format) }),
    "string.gmatch": (gmatch) => ({ gmatch: takingOnly(2, gmatch) }),
    "utf8.charpattern": () => ({ charpattern: "[\0-\x7f\xc2-\xf4][\x80-\xbf]*" }),
    "utf8.char": (char) => ({ char: encodingOnlyUnicode(char) }),
    "utf8.codepoint": (codepoint) => ({ codepoint: decodingSurrogates(3, codepoint) }),
    "utf8.codes": (codes) => ({ codes: refusingStrayBytes(decodingSurrogates(1, codes)) }),
    "utf8.len": (len) => ({ len: decodingSurrogates(3, len) }),
  },
  messages: [
    [/^bad argument #1 to 'codes' \((invalid UTF-8 code)\)$/, "$1"],
    [/^invalid format \(too long\)$/, "invalid format (repeated flags)"],
    [/^bad 'for' (.*) \(number expected.*/, "'for' $1 must be a number"],
    [/ \((?:for iterator|metamethod) '[\w ]*'\)$/, ""],
    [/\((nil or table|table or string|thread|string\/function\/table) expected, got .*/, "($1 expected)"],
    [/^(attempt to perform .*) \(constant '.*'\)$/s, "$1"],
    [/^number \(constant '.*'\) has no/s, "number has no"],
    [/\(field 'integer index'\)$/, "(field '?')"],
    [/(initial|final) position out of bounds\)$/, "$1 position out of string)"],
    [/(codepoint' \(|offset' \(position )out of bounds\)$/, "$1out of range)"],
    [/^invalid conversion '/, "invalid option '"],
    [/^invalid conversion specification.*/, "invalid format (width or precision too long)"],
    [/^default (input|output) file is closed/, "standard $1 file is closed"],
    // A searcher of the script's own begins its reason with a line break.
    [/\n\t\n\t/g, "\n\t"],
  ],
};
