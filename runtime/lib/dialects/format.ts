import { argumentError, checkDouble, checkString } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import { TWO_TO_63 } from "../../core/numbers/numbers.js";
import type { Site } from "../../core/model/sites.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import { type Directive, templateOf } from "../string/format/directives.js";

const NAME = "string.format";

/** May replace `values[index]`, and returns the text to put in place of the directive, if any. */
type Adjust = (site: Site, directive: Directive, values: Value[], index: number) => string | undefined;

/** An older `string.format`: Lua 5.4's, given other arguments. */
function adjusted(standard: LuaFunction, adjust: Adjust): LuaFunction {
  return function (site, source, ...values) {
    const { directives, after } = templateOf(checkString(site, source, 1, NAME, arguments.length));
    let replacements: (string | undefined)[] | undefined;
    for (let index = 0; index < directives.length && index < values.length; index++) {
      const replacement = adjust(site, directives[index], values, index);
      if (replacement !== undefined) (replacements ??= [])[index] = replacement;
    }
    if (replacements === undefined) return standard(site, source, ...values);
    const pieces = directives.map(
      (each, index) => escaped(each.before) + (replacements[index] ?? each.source),
    );
    return standard(site, pieces.join("") + escaped(after), ...values);
  };
}

function escaped(text: string): string {
  return text.replaceAll("%", "%%");
}

function idleFlags(conversion: string): RegExp {
  if ("cs".includes(conversion)) return /[^-]/g;
  if ("di".includes(conversion)) return /#/g;
  return conversion === "u" ? /[+ #]/g : /[+ ]/g;
}

/** Lua 5.3 leaves modifiers to C, which ignores those that do not apply. */
const dropIdleModifiers: Adjust = (_site, { isValid, source, conversion }) => {
  if (conversion === "q") return source === "%q" ? undefined : "%q";
  const parts = isValid ? null : /^%([-+# 0]*)(\d*)(\.\d*)?([cdiosuxX])$/.exec(source);
  if (parts === null) return undefined;
  const [, flags, width, precision = ""] = parts;
  return `%${flags.replace(idleFlags(conversion), "")}${width}${conversion === "c" ? "" : precision}${conversion}`;
};

/** Up to Lua 5.2, `%s` hands a string to C, where a zero byte ends it, unless it is long and has no precision. */
function cutAtZero(source: string, values: Value[], index: number): string | undefined {
  const text = values[index];
  if (typeof text !== "string" || !text.includes("\0")) return undefined;
  if (text.length >= 100 && !source.includes(".")) return "%s";
  values[index] = text.slice(0, text.indexOf("\0"));
  return undefined;
}

/** Lua 5.2 has no integers, so `%q` takes a number as its text, and `%d` and `%x` cut a double down. */
const fitDoubles: Adjust = (site, { conversion, source }, values, index) => {
  if (conversion === "s") return cutAtZero(source, values, index);
  if (conversion === "q") values[index] = checkString(site, values[index], index + 2, NAME);
  if (!"diouxX".includes(conversion)) return undefined;
  const isSigned = conversion === "d" || conversion === "i";
  const value = checkDouble(site, values[index], index + 2, NAME);
  if (!isSigned && value >= TWO_TO_63) values[index] = value - 2 * TWO_TO_63;
  const fits = isSigned ? value >= -TWO_TO_63 && value < TWO_TO_63 : value > -1 && value < 2 * TWO_TO_63;
  if (fits || current.state.dialect.lenientLibrary) return undefined;
  argumentError(site, index + 2, NAME, `not a ${isSigned ? "" : "non-negative "}number in proper range`);
};

const quotedBytes: Record<string, string | undefined> = { "\0": "\\000", "\r": "\\r" };

/** Lua 5.1's `%s` takes only strings and numbers, and its `%q` leaves most control characters as they are. */
const requireStrings: Adjust = (site, { conversion }, values, index) => {
  if (conversion !== "s" && conversion !== "q") return undefined;
  const text = checkString(site, values[index], index + 2, NAME);
  if (conversion === "q") {
    values[index] = `"${text.replace(/["\\\n\r\0]/g, (byte) => quotedBytes[byte] ?? `\\${byte}`)}"`;
    return "%s";
  }
  return undefined;
};

export const forgivingFormat = (standard: LuaFunction): LuaFunction => adjusted(standard, dropIdleModifiers);
export const formatInRange = (standard: LuaFunction): LuaFunction => adjusted(standard, fitDoubles);
export const formatOnlyStrings = (standard: LuaFunction): LuaFunction => adjusted(standard, requireStrings);
