import { allocate, spend } from "../../../../core/model/meter.js";
import type { State } from "../../../../core/model/state.js";
import { beforeZero } from "../../../../core/model/text.js";
import { formatFloat, formatInteger } from "../../../../lib/string/format/numbers.js";
import { directiveOf } from "../../../c-like/format.js";
import { type Facts, factsAsOf } from "../../model/history.js";
import type { Call } from "../framework/arguments.js";
import { Part } from "../framework/library.js";

const rules = {
  directive: {
    "2.4": /%(?:%|()([-+ #0]*)(\d*)(?:\.(\d*))?(.?))/gs,
    "3.1": /%(?:%|(\d\$|)([-+ #0]*)(\d*)(?:\.(\d*))?(.?))/gs,
  },
  conversions: { "2.4": "cdiouxXeEfgqs", "3.1": "cdiouxXeEfgGqs" },
  longestNumber: { "2.4": 3, "3.1": 2 },
  tooLong: {
    "2.4": "format size/precision too long in function `format'",
    "2.5": "invalid format (width/precision too long)",
    "3.0": "invalid format (width or precision too long)",
  },
  unknown: { "2.4": "invalid format option in function `format'", "3.1": "invalid option in `format'" },
  /** Whether `%x` and its kin convert to `unsigned`, and not to `int`. */
  hasUnsigned: { "2.4": false, "3.1": true },
  /** Whether `%q`, and `%s` for a long string, go on past a zero. */
  keepsZeros: { "2.4": false, "3.2": true },
} as const;

/** The key of `state.slot`. */
function formatRules({ dialect }: State): Facts<typeof rules> {
  return factsAsOf(dialect.name, rules);
}

export function quoted(text: string): string {
  return `"${text.replace(/["\\\n\0]/g, (byte) => (byte === "\0" ? "\\000" : `\\${byte}`))}"`;
}

/** A width may be larger here than the shared conversions allow. */
function padded(text: string, flags: string, width: number, takesZeros: boolean): string {
  if (flags.includes("-")) return text.padEnd(width);
  if (!takesZeros || !flags.includes("0")) return text.padStart(width);
  const [prefix] = /^[-+ ]?(?:0x)?/i.exec(text)!;
  return prefix + text.slice(prefix.length).padStart(width - prefix.length, "0");
}

/** JavaScript gives no more digits than this, and no `float` or usual `double` has more. */
export const MOST_DIGITS = 99;

function format(call: Call): string {
  const known = call.machine.state.slot(formatRules);
  const template = beforeZero(call.string(1));
  let position = 1;
  spend(template.length);
  function convert(flags: string, width: number, precision: number, conversion: string): string {
    if (conversion === "q" || conversion === "s") {
      const whole = call.string(position);
      if (conversion === "q") return quoted(known.keepsZeros ? whole : beforeZero(whole));
      if (known.keepsZeros && precision < 0 && whole.length >= 100) return whole;
      return padded(beforeZero(whole).slice(0, precision < 0 ? undefined : precision), flags, width, false);
    }
    if (conversion === "c")
      return beforeZero(padded(String.fromCharCode(call.int(position) & 255), flags, width, false));
    const directive = directiveOf(conversion, flags, Math.min(precision, MOST_DIGITS));
    if ("eEfgG".includes(conversion)) {
      const value = call.number(position);
      return padded(formatFloat(directive, value), flags, width, Number.isFinite(value));
    }
    const isSigned = "di".includes(conversion);
    const whole = known.hasUnsigned && !isSigned ? call.long(position) : call.int(position);
    return padded(formatInteger(directive, isSigned ? whole : whole >>> 0), flags, width, precision < 0);
  }
  return template.replace(known.directive, (source, ...parts: string[]) => {
    if (source === "%%") return "%";
    const [index, flags, width, precision, conversion] = parts;
    position = (index ? Number(index[0]) : position) + 1;
    if (Math.max(width.length, precision?.length ?? 0) > known.longestNumber) call.fail(known.tooLong);
    if (conversion === "" || !known.conversions.includes(conversion)) call.fail(known.unknown);
    const text = convert(flags, Number(width), precision === undefined ? -1 : Number(precision), conversion);
    allocate(text.length);
    return text;
  });
}

export const formatFunctions = /* @__PURE__ */ new Part({ format: { "2.4": format } });
