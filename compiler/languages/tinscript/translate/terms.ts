/** JavaScript for values whose types are known. Each function writes each of its operands once, in order. */
import { kindOf, ruleFor } from "../../../../runtime/languages/tinscript/model/operator-rules.js";
import { isScalar, type Scalar, type Type } from "../../../../runtime/languages/tinscript/model/types.js";
import * as js from "../../../estree/builders.js";
import type { Js } from "../../../estree/builders.js";
import type { InlineTools } from "../../../tree.js";
import { comparison, intGuards, onInts, rounded } from "../../c-like/translate/numbers.js";
import { callAtSite, callHelper } from "../../runtime-calls.js";
import { resultOf } from "../analyze/types.js";

/** See runtime/languages/tinscript/model/values.ts for typed and dynamic values. */
export type Static = Type | "dynamic";

export interface Term {
  type: Static;
  js: Js;
  /** Of a vector whose operands may be repeated: the code for one component, which needs no vector to be made. */
  component?(axis: string): Js;
}

export const axes = ["x", "y", "z"];

export function method(object: Js, name: string, ...values: Js[]): Js {
  return js.call(js.member(object, name), values);
}

export function dynamicCode({ type, js: code }: Term, tools: InlineTools): Js {
  return type === "float" ? callHelper(tools, "tinBox", code) : code;
}

/** The tests that a dynamic value, which they may repeat, has this type. */
export function typeGuards(value: Js, type: Scalar, tools: InlineTools): Js[] {
  if (type === "int") return intGuards(value);
  if (type === "float") return [callHelper(tools, "tinIsFloat", value)];
  if (type === "string" || type === "bool") return [js.hasType(value, type === "bool" ? "boolean" : type)];
  return [js.binary(js.member(value, type === "object" ? "isHandle" : "isVector"), "===", js.literal(true))];
}

/** A dynamic value that has passed `typeGuards`. */
export function guardedTerm(value: Js, type: Scalar, tools: InlineTools): Term {
  return repeatable(type, type === "float" ? callHelper(tools, "tinUnbox", value) : value);
}

export function repeatable(type: Static, code: Js): Term {
  return { type, js: code, component: type === "vector3f" ? (axis) => js.member(code, axis) : undefined };
}

const converters: Record<Scalar, string> = {
  int: "tinToInt",
  float: "tinToFloat",
  bool: "tinToBool",
  string: "tinToText",
  object: "tinToObject",
  vector3f: "tinToVector",
};

export function convertedCode(term: Term, type: Type, tools: InlineTools): Js {
  const code = term.js;
  if (term.type === type) return code;
  switch (`${term.type} ${type}`) {
    case "int float":
      return code.type === "Literal" ? js.literal(Math.fround(code.value as number)) : rounded(code, tools);
    case "float int":
      return callHelper(tools, "tinTruncate", code);
    case "bool int":
    case "bool float":
      return js.conditional(code, js.literal(1), js.literal(0));
    case "int bool":
    case "float bool":
      return js.binary(code, "!==", js.literal(0));
    case "object bool":
      return js.member(code, "isAlive");
    case "int string":
    case "bool string":
      return js.binary(js.literal(""), "+", code);
    case "float string":
      return callHelper(tools, "tinFloatText", code);
    default:
      if (isScalar(type)) return callAtSite(tools, converters[type], dynamicCode(term, tools));
      return callAtSite(tools, "tinConvert", dynamicCode(term, tools), js.literal(type));
  }
}

/** The type of `left operator right`, if it can be written at the site. */
export function staticResult(
  operator: string,
  left: Static | undefined,
  right: Static | undefined,
): Scalar | undefined {
  const rule =
    left && right && isScalar(left) && isScalar(right) ? ruleFor(operator, left, right) : undefined;
  return rule && resultOf(operator, rule);
}

export function binaryTerm(operator: string, left: Term, right: Term, tools: InlineTools): Term {
  const type = staticResult(operator, left.type, right.type)!;
  const isNumber = (term: Term): boolean => term.type === "float" || term.type === "int";
  const isByParts = type === "vector3f" && [left, right].every((term) => term.component ?? isNumber(term));
  if (!isByParts || !(left.component ?? right.component))
    return { type, js: binaryCode(operator, left, right, tools) };
  const part = (term: Term, axis: string): Js =>
    term.component?.(axis) ?? convertedCode(term, "float", tools);
  const component = (axis: string): Js =>
    rounded(js.binary(part(left, axis), operator as "+", part(right, axis)), tools);
  return { type, js: js.construct(tools.helper("TinVector"), axes.map(component)), component };
}

function binaryCode(operator: string, left: Term, right: Term, tools: InlineTools): Js {
  const rule = ruleFor(operator, left.type as Scalar, right.type as Scalar) as Scalar | "scaling";
  if (rule === "scaling") {
    if (left.type !== "vector3f")
      return callHelper(tools, "tinScaled", convertedCode(left, "float", tools), right.js);
    return method(left.js, operator === "*" ? "times" : "over", convertedCode(right, "float", tools));
  }
  const [first, second] = [convertedCode(left, rule, tools), convertedCode(right, rule, tools)];
  const kind = kindOf(operator);
  // Both sides always run.
  if (kind === "logic") return js.binary(js.binary(first, operator[0] as "&", second), "!==", js.literal(0));
  if (rule === "vector3f" && kind === "sum")
    return method(first, operator === "+" ? "plus" : "minus", second);
  if (rule === "vector3f" || rule === "object") {
    const isSame =
      rule === "object"
        ? callHelper(tools, "tinIsSameObject", first, second)
        : method(first, "equals", second);
    return operator === "==" ? isSame : js.not(isSame);
  }
  if (kind === "equality" || kind === "order")
    return comparison(operator, first, apartFromTypes(operator, second));
  const mayBeZero =
    (operator === "/" || operator === "%") && !(second.type === "Literal" && second.value !== 0);
  const operand = mayBeZero ? callAtSite(tools, "tinDivisor", second) : second;
  if (rule === "int") return onInts(operator, first, apartFromTypes(operator, operand), tools);
  if (operator === "%") return callHelper(tools, "tinRemainder", first, operand);
  return rounded(js.binary(first, operator as "+", operand), tools);
}

/** A bundler reads the module of a `.ts` script as TypeScript, to which `f(a < b, c > (d))` has type arguments. */
function apartFromTypes(operator: string, right: Js): Js {
  const mayBeInParentheses =
    /^>>?$/.test(operator) && !/^(Identifier|Literal|UnaryExpression)$/.test(right.type);
  return mayBeInParentheses ? js.unary("+", right) : right;
}
