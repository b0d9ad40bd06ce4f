import {
  argumentError,
  checkDouble,
  checkInteger,
  checkString,
  libraryError,
} from "../../../core/operations/arguments.js";
import { metatableOf } from "../../../core/tables/metatables.js";
import { allocate, chargeIfLong, spend } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import { start, type Resumable } from "../../../core/model/suspension.js";
import { isNumber, type Result, type Value } from "../../../core/model/values.js";
import { addressOf, toDisplayString } from "../../base/tostring.js";
import { templateOf, type Directive, type Template } from "./directives.js";
import { literalOf } from "./literal.js";
import { formatFloat, formatInteger, pad } from "./numbers.js";

const NAME = "string.format";
const MAX_DIRECTIVE_LENGTH = 22;

export function format(site: Site, source?: Value, ...values: Value[]): Result {
  const template = templateOf(checkString(site, source, 1, NAME, arguments.length));
  const directives = template.directives;
  let text = "";
  for (let index = 0; index < directives.length; index++) {
    const directive = directives[index];
    let value = argumentFor(site, directive, values, index);
    if (directive.conversion === "s") {
      if (metatableOf(value)?.$__tostring !== undefined)
        return start(site, formatRest(site, template, values, index, text));
      if (typeof value !== "string") value = toDisplayString(site, value)!;
    }
    text += piece(site, directive, value, index);
  }
  return chargeIfLong(text + template.after);
}

/** Goes on from the first value that has a `__tostring`. */
function* formatRest(
  site: Site,
  { directives, after }: Template,
  values: Value[],
  from: number,
  text: string,
): Resumable {
  for (let index = from; index < directives.length; index++) {
    const directive = directives[index];
    let value = argumentFor(site, directive, values, index);
    if (directive.conversion === "s") value = (yield toDisplayString(site, value)) as string;
    text += piece(site, directive, value, index);
  }
  return chargeIfLong(text + after);
}

function argumentFor(site: Site, directive: Directive, values: Value[], index: number): Value {
  if (index >= values.length) argumentError(site, index + 2, NAME, "no value");
  if (directive.source.length > MAX_DIRECTIVE_LENGTH) libraryError(site, "invalid format (too long)");
  return values[index];
}

function piece(site: Site, directive: Directive, value: Value, index: number): string {
  const converted = convert(site, directive, value, index + 2);
  allocate(directive.before.length + converted.length);
  return directive.before + converted;
}

/** For `%s`, `value` is already a string. */
function convert(site: Site, directive: Directive, value: Value, position: number): string {
  const { source, conversion, precision } = directive;
  switch (conversion) {
    case "s": {
      const text = value as string;
      if (source.length === 2) return text;
      spend(text.length >> 4);
      if (text.includes("\0")) argumentError(site, position, NAME, "string contains zeros");
      return pad(valid(site, directive), precision < 0 ? text : text.slice(0, precision));
    }
    case "d":
    case "x":
    case "X":
    case "i":
    case "o":
    case "u": {
      const integer = checkInteger(site, value, position, NAME);
      return formatInteger(valid(site, directive), integer);
    }
    case "f":
    case "g":
    case "e":
    case "G":
    case "E": {
      const double = checkDouble(site, value, position, NAME);
      return formatFloat(valid(site, directive), double);
    }
    case "a":
    case "A":
      return formatFloat(valid(site, directive), checkDouble(site, value, position, NAME));
    case "c":
      return pad(
        valid(site, directive),
        String.fromCharCode(Number(BigInt(checkInteger(site, value, position, NAME)) & 255n)),
      );
    case "p":
      return pad(valid(site, directive), pointerOf(value));
    case "q":
      if (source.length > 2) libraryError(site, "specifier '%q' cannot have modifiers");
      return literalOf(value) ?? argumentError(site, position, NAME, "value has no literal form");
    default:
      libraryError(site, `invalid conversion '${source.replace("\0", "")}' to 'format'`);
  }
}

function valid(site: Site, directive: Directive): Directive {
  if (!directive.isValid) libraryError(site, `invalid conversion specification: '${directive.source}'`);
  return directive;
}

/** A string has no identity here, so its address is a hash of its bytes. */
function pointerOf(value: Value): string {
  if (value === undefined || typeof value === "boolean" || isNumber(value)) return "(null)";
  if (typeof value !== "string") return addressOf(value);
  spend(value.length);
  let hash = value.length;
  for (let at = 0; at < value.length; at++) hash = (hash * 257 + value.charCodeAt(at)) % 0xfffffffffc5;
  return "0x" + (0x7f0000000000 + hash).toString(16);
}
