import { allValues, noResults, results, withValue } from "../../../core/calls/results.js";
import { current } from "../../../core/model/current.js";
import { WANTS_ALL } from "../../../core/model/site-format.js";
import type { Site } from "../../../core/model/sites.js";
import { beforeZero } from "../../../core/model/text.js";
import type { LuaFunction, Table, Value, Values } from "../../../core/model/values.js";
import {
  argumentError,
  checkAny,
  checkDouble,
  checkString,
  libraryError,
} from "../../../core/operations/arguments.js";
import { coerceToString } from "../../../core/operations/concat.js";
import { rawGet } from "../../../core/tables/table.js";
import type { Changes } from "../../../lib/dialects/changes.js";
import { getfenv } from "../../../lib/dialects/environments.js";
import { returningOne, takingOnly } from "../../../lib/dialects/wrappers.js";
import { concat, foreachi, getn, insert, remove, setn, sort, unpack } from "./tables.js";

/** What Lua 5.1 has and 5.0 lacks. */
export const absentNames: string[] =
  `load module package select coroutine.running debug.getfenv debug.getmetatable
  debug.getregistry debug.setfenv debug.setmetatable file.setvbuf math.cosh math.fmod math.huge math.modf math.sinh
  math.tanh string.gmatch string.match string.reverse table.maxn`.split(/\s+/);

/** An environment with a field `__fenv` shows that in its place, and cannot be replaced. */
function protectionOf(environment: Value): Value {
  return rawGet(environment as Table, "__fenv");
}

function guardingEnvironments(setfenv: LuaFunction): Record<string, LuaFunction> {
  return {
    getfenv(site, subject) {
      const environment = getfenv(site, subject);
      return protectionOf(environment) ?? environment;
    },
    setfenv(site, ...values) {
      if (protectionOf(getfenv(site, values[0])) !== undefined) {
        libraryError(site, "`setfenv' cannot change a protected environment");
      }
      setfenv(site, values[0] ?? 1, ...values.slice(1));
      return noResults(site);
    },
  };
}

function collecting(standard: LuaFunction): Record<string, LuaFunction> {
  return {
    collectgarbage(site, limit = 0) {
      const kilobytes = checkDouble(site, limit, 1, "collectgarbage");
      if (kilobytes <= 0 || kilobytes <= (standard(site, "count") as number)) standard(site, "collect");
      return noResults(site);
    },
    gcinfo(site) {
      const kilobytes = current.state.sandboxed ? 0 : Math.floor(standard(site, "count") as number);
      return results(site, [kilobytes, 2 * kilobytes]);
    },
  };
}

const CAPTURE_BOUNDS = /%b..|%.|\[\^?\]?(?:%.|[^\]])*\]|[()]/gs;

/** Whether each `%n` of a replacement names a capture that the pattern opens and closes. */
function hasCapturesFor(template: string, pattern: string): boolean {
  const [open, closed] = [[] as number[], new Set<number | undefined>()];
  let count = 0;
  for (const item of pattern.match(CAPTURE_BOUNDS) ?? []) {
    if (item === "(") open.push(++count);
    else if (item === ")") closed.add(open.pop());
  }
  return (template.match(/%./gs) ?? []).every(([, next]) => !/\d/.test(next) || closed.has(Number(next)));
}

/** There is no `%0` and no table of replacements, and a function's result that is no text deletes the match. */
function replacingWithText(standard: LuaFunction): LuaFunction {
  return function (site, subject, pattern, replacement, most) {
    const text = checkString(site, subject, 1, "string.gsub", arguments.length);
    const sought = checkString(site, pattern, 2, "string.gsub", arguments.length);
    const template = coerceToString(replacement);
    let replace = replacement;
    if (typeof replacement === "function") {
      replace = (inner, ...captures) =>
        withValue(inner, replacement(inner, ...captures), (value) => coerceToString(value) ?? "");
    } else if (template === undefined) argumentError(site, 3, "string.gsub", "string or function expected");
    else if (template.includes("%") && !hasCapturesFor(template, sought)) {
      const [, matches] = allValues(standard(site | WANTS_ALL, text, sought, "", most) as Values);
      return matches === 0 ? results(site, [text, 0]) : libraryError(site, "invalid capture index");
    }
    return standard(site, text, sought, replace, most);
  };
}

/** A missing argument is blamed for its type. */
function checkFormatted(site: Site, [template, ...given]: Value[]): void {
  if (typeof template !== "string") return;
  const missing = template.replaceAll("%%", "").match(/%[^%A-Za-z]*[A-Za-z]/g)?.[given.length];
  const check = missing && (/[sq]$/.test(missing) ? checkString : checkDouble);
  if (check) check(site, undefined, given.length + 2, "string.format", given.length + 2);
}

/** `%q` leaves a carriage return as it is. */
function quotingPlainly(standard: LuaFunction): LuaFunction {
  return (site, ...values) => {
    checkFormatted(site, values);
    if (!values.some((value) => typeof value === "string" && value.includes("\r")))
      return standard(site, ...values);
    let position = 0;
    const template = checkString(site, values[0], 1, "string.format").replace(
      /%[^%A-Za-z]*[^]/g,
      (directive) => {
        if (directive !== "%%") position++;
        const text = directive.endsWith("q") ? coerceToString(values[position]) : undefined;
        if (text === undefined || text.includes("\0")) return directive;
        values[position] = `"${text.replace(/["\\\n]/g, "\\$&")}"`;
        return "%s";
      },
    );
    return standard(site, template, ...values.slice(1));
  };
}

/** From Lua 5.1 back to 5.0. */
export const changes50: Changes = {
  functions: {
    assert: (assert) => ({ assert: returningOne(assert) }),
    collectgarbage: collecting,
    error: (error) => ({
      error(site, ...values) {
        checkAny(site, 1, "error", values.length + 1);
        return error(site, ...values);
      },
    }),
    print: (print) => ({
      print: (site, ...values) =>
        print(site, ...values.map((value) => (typeof value === "string" ? beforeZero(value) : value))),
    }),
    setfenv: guardingEnvironments,
    unpack: () => ({ unpack }),
    "coroutine.status": (status) => ({
      status(site, ...values) {
        const word = status(site & ~WANTS_ALL, ...values);
        return word === "normal" ? "suspended" : word;
      },
    }),
    "string.byte": (byte) => ({ byte: takingOnly(2, byte) }),
    "string.format": (format) => ({ format: quotingPlainly(format) }),
    "string.gsub": (gsub) => ({ gsub: replacingWithText(gsub) }),
    "table.insert": () => ({ concat, foreachi, getn, insert, remove, setn }),
    "table.sort": () => ({ sort }),
  },
  messages: [
    [/^(bad argument #1 to '(?:io\.)?lines' \().*: /s, "$1"],
    // A function that its call does not name is known only if it is a global.
    [/^(bad argument #\d+ to )'\w+\.\w+'/, "$1'?'"],
    [/^(attempt to [\w ]+) upvalue '.*' \((an? \w+ value)\)$/s, "$1 $2"],
    [/^(attempt to [\w ]+ )'(.*)'( \(an? \w+ value\))$/s, "$1`$2'$3"],
    [/^(bad argument #\d+ to |calling |field |)'(\w+|\?)'/, "$1`$2'"],
    [/environment of given object$/, "environment of given function"],
    [/^(malformed pattern \(\w+ (?:with )?)'/, "$1`"],
    [/^missing '\[' after '%f'/, "missing `[' after `%f'"],
    [/^invalid option '.*' to 'format'$/s, "invalid option to `format'"],
    [/^invalid key to 'next'$/, "invalid key for `next'"],
  ],
};
