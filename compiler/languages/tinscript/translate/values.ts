/** A translated expression with its type, and the conversions between types. */
import {
  elementOf,
  isScalar,
  type Scalar,
  type Type,
} from "../../../../runtime/languages/tinscript/model/types.js";
import * as js from "../../../estree/builders.js";
import type { Js } from "../../../estree/builders.js";
import { operation, written } from "../../../tree-builders.js";
import type { CustomOperator, Expression, InlineTools, Located } from "../../../tree.js";
import { callAtSite, callHelper } from "../../runtime-calls.js";
import {
  binaryTerm,
  convertedCode,
  dynamicCode,
  guardedTerm,
  method,
  repeatable,
  type Static,
  type Term,
  typeGuards,
} from "./terms.js";

export interface Value {
  type: Static;
  code: Expression;
  /** Of a dynamic value: the type that gets a path at the site. */
  likely?: Type;
  /** Whether a vector may still belong to a variable, a member or an entry. */
  isBorrowed?: boolean;
  /** Whether script code may run while it is evaluated. */
  hasEffects?: boolean;
  /** Of arithmetic on dynamic values, which can share one set of guards with whatever uses its result. */
  formula?: Formula;
}

export interface Formula {
  operator: string;
  left: Value;
  right: Value;
}

type Writer = (operands: Js[], tools: InlineTools) => Js;

/** Code that uses each operand once, in order. */
export function nested(
  code: Writer,
  operands: Expression[],
  at: Located,
  extra: Partial<CustomOperator> = {},
): Expression {
  return operation({ code, usesOnce: true, ...extra }, operands, at);
}

export function typed(type: Static, code: Writer, operands: Expression[], at: Located): Value {
  return { type, code: nested(code, operands, at, type === "bool" ? { result: "boolean" } : {}) };
}

export function expectedType({ type, likely }: Value): Type | undefined {
  return type === "dynamic" ? likely : type;
}

export function dynamic({ type, code }: Value): Expression {
  return type === "float"
    ? nested(([value], tools) => dynamicCode({ type, js: value }, tools), [code], code)
    : code;
}

/** An array's first element. */
export function single(value: Value): Value {
  const type = elementOf(value.type);
  if (!type) return value;
  const first = typed(
    "dynamic",
    ([list], tools) => callHelper(tools, "tinSingle", list),
    [value.code],
    value.code,
  );
  return { ...converted(first, type), isBorrowed: true };
}

/** A value that later stores cannot change. */
export function kept(value: Value): Value {
  const { type, code, isBorrowed } = value;
  if (!isBorrowed || (type !== "vector3f" && type !== "dynamic")) return value;
  const copy: Writer = ([vector], tools) =>
    type === "dynamic" ? callHelper(tools, "tinKept", vector) : method(vector, "copy");
  return { ...value, code: nested(copy, [code], code), isBorrowed: false };
}

/** Values that are evaluated in turn, and used after the last. */
export function inTurn(values: Value[]): Value[] {
  const last = values.findLastIndex(({ hasEffects }) => hasEffects);
  return values.map((value, index) => (index < last ? kept(value) : value));
}

export function leavesOf(value: Value): Value[] {
  return value.formula ? [...leavesOf(value.formula.left), ...leavesOf(value.formula.right)] : [value];
}

/** What is done with a value. `others` are evaluated before it, and may be repeated. */
export interface Use {
  others: Expression[];
  isBoolean?: boolean;
  /** Further conditions for `fast`. */
  guards?(others: Js[], tools: InlineTools, codeOf: (leaf: Value) => Js): Js[];
  /** Absent where there is no path at the site. */
  fast?(term: Term, others: Js[], tools: InlineTools): Js;
  slow(value: Js, others: Js[], tools: InlineTools): Js;
}

/**
 * Writes `use` twice: with typed code, for when each dynamic leaf has its likely type, and with helpers.
 *
 *     (a = self.$speed ?? missing, isFloat(a) ? fround(unbox(a) * dt) : toFloat(site, operate(site, a, "*", box(dt))))
 */
export function speculate(value: Value, use: Use, at: Located): Expression {
  const leaves = leavesOf(value);
  const hasPath = use.fast && leaves.every((leaf) => isScalar(expectedType(leaf) ?? ""));

  function write(operands: Js[], tools: InlineTools): Js {
    const others = operands.slice(0, use.others.length);
    const codeOf = (leaf: Value): Js => operands[others.length + leaves.indexOf(leaf)];
    const general = (part: Value): Js => {
      if (!part.formula) return dynamicCode({ type: part.type, js: codeOf(part) }, tools);
      const { operator, left, right } = part.formula;
      return callAtSite(tools, "tinOperate", general(left), js.literal(operator), general(right));
    };
    const exact = (part: Value): Term => {
      if (part.formula)
        return binaryTerm(part.formula.operator, exact(part.formula.left), exact(part.formula.right), tools);
      return part.type === "dynamic"
        ? guardedTerm(codeOf(part), part.likely as Scalar, tools)
        : repeatable(part.type, codeOf(part));
    };
    const slow = (): Js => use.slow(general(value), others, tools);
    if (!hasPath || tools.isCompact) return slow();
    const guards = leaves.flatMap((leaf) =>
      leaf.type === "dynamic" ? typeGuards(codeOf(leaf), leaf.likely as Scalar, tools) : [],
    );
    js.pushAll(guards, use.guards?.(others, tools, codeOf) ?? []);
    return js.guarded(guards, use.fast!(exact(value), others, tools), slow);
  }

  return written(
    write,
    [...use.others, ...leaves.map(({ code }) => code)],
    at,
    use.isBoolean ? "boolean" : undefined,
  );
}

export function converted(value: Value, type: Type): Value {
  if (value.type === type) return value;
  const { code, isBorrowed, hasEffects } = value;
  const convert = (term: Term, tools: InlineTools): Js => convertedCode(term, type, tools);
  if (!value.formula) {
    return {
      ...typed(type, ([operand], tools) => convert({ type: value.type, js: operand }, tools), [code], code),
      isBorrowed,
      hasEffects,
    };
  }
  const use: Use = {
    others: [],
    isBoolean: type === "bool",
    fast: (term, _, tools) => convert(term, tools),
    slow: (result, _, tools) => convert({ type: "dynamic", js: result }, tools),
  };
  return { type, code: speculate(value, use, code), hasEffects };
}

/** Somewhere to store. What it is made of has been evaluated, so it can be read and then written. */
export interface Place {
  read(): Value;
  write(value: Value): Expression;
}
