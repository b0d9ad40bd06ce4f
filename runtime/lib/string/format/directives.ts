import { allocate } from "../../../core/model/meter.js";
import { compileInto } from "../../string-cache.js";

/** One conversion of a format string. */
export interface Directive {
  /** The literal text before it. */
  readonly before: string;
  /** As written, from the `%` to the conversion. */
  readonly source: string;
  readonly conversion: string;
  /** Whether the conversion allows its flags, width and precision. */
  readonly isValid: boolean;
  readonly padsRight: boolean;
  readonly padsWithZeros: boolean;
  readonly isAlternate: boolean;
  /** What a number that is not negative starts with. */
  readonly plus: string;
  readonly width: number;
  /** -1 if there is none. */
  readonly precision: number;
}

export interface Template {
  readonly directives: Directive[];
  /** The literal text after the last directive. */
  readonly after: string;
}

const DIRECTIVE = /%[-+# \d.]*[^]?/g;
const MODIFIERS = /^%([-+# 0]*)([1-9]\d?)?(?:\.(\d{0,2}))?/;
const DIRECTIVE_BYTES = 128;

const templates = /* @__PURE__ */ new Map<string, Template>();

export function templateOf(source: string): Template {
  return templates.get(source) ?? compileInto(templates, source, parseTemplate);
}

function parseTemplate(text: string): Template {
  allocate(text.length);
  const directives: Directive[] = [];
  let before = "";
  let from = 0;
  for (const { 0: source, index } of text.matchAll(DIRECTIVE)) {
    allocate(DIRECTIVE_BYTES);
    before += text.slice(from, index);
    from = index + source.length;
    if (source === "%%") before += "%";
    else {
      directives.push(parseDirective(before, source));
      before = "";
    }
  }
  return { directives, after: before + text.slice(from) };
}

function parseDirective(before: string, source: string): Directive {
  const [modifiers, flags, width, precision] = MODIFIERS.exec(source)!;
  const conversion = source.at(-1)!;
  const allowed = allowedFlags(conversion);
  return {
    before,
    source,
    conversion,
    isValid:
      modifiers + conversion === source &&
      [...flags].every((flag) => allowed.includes(flag)) &&
      (precision === undefined || !"cp".includes(conversion)),
    padsRight: flags.includes("-"),
    padsWithZeros: flags.includes("0"),
    isAlternate: flags.includes("#"),
    plus: ["+", " "].find((flag) => flags.includes(flag)) ?? "",
    width: Number(width ?? 0),
    precision: Number(precision ?? -1),
  };
}

function allowedFlags(conversion: string): string {
  if ("cps".includes(conversion)) return "-";
  if ("di".includes(conversion)) return "-+ 0";
  if ("oxX".includes(conversion)) return "-#0";
  return conversion === "u" ? "-0" : "-+ #0";
}
