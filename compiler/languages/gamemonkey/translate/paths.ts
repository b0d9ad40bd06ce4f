/**
 * The ways to compute a term. For `a * b + 1`, where nothing is known of `a` and `b`:
 *
 *     both are ints   ? Math.imul(a, b) + 1 | 0
 *   : both are floats ? box(Math.fround(Math.fround(a * b) + 1))
 *   : add(site, multiply(site, a, b), 1)
 */
import type { Expression as JavaScript } from "estree";
import * as js from "../../../estree/builders.js";
import type { InlineTools } from "../../../tree.js";
import { isComparison } from "../../c-like/syntax/operators.js";
import { comparison, intGuards, isNumber, onInts, rounded, wrapped } from "../../c-like/translate/numbers.js";
import { callAtSite, callHelper } from "../../runtime-calls.js";
import { intrinsicHelpers } from "./intrinsics.js";
import { isNotNaN, joined } from "./likely-floats.js";
import type { Term } from "./terms.js";

const binaryHelpers: Record<string, string> = {
  "+": "gmAdd",
  "-": "gmSubtract",
  "*": "gmMultiply",
  "/": "gmDivide",
  "%": "gmModulo",
  "|": "gmBitOr",
  "^": "gmBitXor",
  "&": "gmBitAnd",
  "<<": "gmShiftLeft",
  ">>": "gmShiftRight",
  "==": "gmEqualTo",
  "!=": "gmUnequalTo",
  "<": "gmLessThan",
  "<=": "gmLessOrEqual",
  ">": "gmGreaterThan",
  ">=": "gmGreaterOrEqual",
};

const unaryHelpers: Record<string, string> = {
  "-": "gmNegate",
  "+": "gmPlus",
  "~": "gmInvert",
  "++": "gmIncrement",
  "--": "gmDecrement",
  ...intrinsicHelpers,
};

/** A `float` is a bare number here, not yet boxed. */
export interface Computed {
  code: JavaScript;
  type: "int" | "float" | "test";
}

export function boxed({ code, type }: Computed, tools: InlineTools): JavaScript {
  if (type !== "float") return code;
  const result = tools.temporary();
  const isFraction = js.binary(js.call(tools.builtin("floor"), [js.assign(result, code)]), "!==", result);
  return js.conditional(isFraction, result, callHelper(tools, "gmBox", result));
}

/** Through the runtime, for any operands. */
export function general(term: Term, leaves: JavaScript[], tools: InlineTools): JavaScript {
  if (term.kind === "operator") {
    const helper = (term.operands.length === 1 ? unaryHelpers : binaryHelpers)[term.operator];
    return callAtSite(tools, helper, ...term.operands.map((each) => general(each, leaves, tools)));
  }
  if (term.kind === "likelyFloat") return joined(leaves[term.index], leaves[term.index + 1], tools);
  const code = term.kind === "leaf" ? leaves[term.index] : js.literal(term.value);
  const needsBox = term.type === "float" && (term.kind === "leaf" || Number.isInteger(term.value));
  return needsBox ? callHelper(tools, "gmBox", code) : code;
}

type Wanted = "int" | "float" | "number" | "double";

/** A term in plain JavaScript, given that its leaves of unknown type are `assumed`, which `guards` test. */
export class Path {
  readonly guards: JavaScript[] = [];
  /** Whether any leaf depends on the assumption. Beside a float, an int and a float are alike. */
  assumes = false;
  private readonly checked = new Map<string, Computed>();

  constructor(
    private readonly assumed: "int" | "float",
    private readonly leaves: JavaScript[],
    private readonly tools: InlineTools,
  ) {}

  /** Nothing if an operator is not defined for the types that it would meet. */
  compute(term: Term, besideFloat = false): Computed | undefined {
    if (term.type === "string") return undefined;
    if (term.kind === "constant") return { code: js.literal(term.value), type: term.type };
    if (term.kind === "likelyFloat") return this.check(this.leaves[term.index], "double");
    if (term.kind === "leaf") {
      const code = this.leaves[term.index];
      return term.type === "any"
        ? this.check(code, besideFloat ? "number" : this.assumed)
        : { code, type: term.type };
    }
    const hasFloat = term.operands.some(isCertainlyFloat);
    const [first, second] = term.operands;
    const head = this.compute(first, hasFloat);
    const operands = second ? [head, this.compute(second, hasFloat || head?.type === "float")] : [head];
    if (!operands.every((operand) => operand !== undefined)) return undefined;
    if (operands.every(({ type }) => type === "int"))
      return this.onInts(term, operands[0].code, operands[1]?.code);
    const [left, right] = operands.map((operand, index) =>
      asFloat(operand, term.operands[index], this.tools),
    );
    return onFloats(term.operator, left, right, this.tools);
  }

  private check(leaf: JavaScript, wanted: Wanted): Computed {
    const key = leaf.type === "Identifier" ? `${wanted} ${leaf.name}` : String(this.guards.length);
    const known = this.checked.get(key) ?? this.guard(leaf, wanted);
    this.checked.set(key, known);
    return known;
  }

  private guard(leaf: JavaScript, wanted: Wanted): Computed {
    if (wanted === "double") {
      this.guards.push(isNotNaN(leaf));
      return { code: leaf, type: "float" };
    }
    this.assumes ||= wanted !== "number";
    if (wanted === "int") {
      this.guards.push(...intGuards(leaf));
      return { code: leaf, type: "int" };
    }
    const code = this.tools.temporary();
    const unboxed = callHelper(this.tools, "unbox", leaf);
    if (wanted === "number") {
      const value = js.conditional(isNumber(leaf), rounded(leaf, this.tools), unboxed);
      this.guards.push(js.binary(js.assign(code, value), "===", code));
    } else {
      const isFraction = js.binary(wrapped(js.assign(code, leaf)), "!==", code);
      this.guards.push(
        js.conditional(isNumber(leaf), isFraction, js.binary(js.assign(code, unboxed), "===", code)),
      );
    }
    return { code, type: "float" };
  }

  private onInts(
    term: Term & { kind: "operator" },
    left: JavaScript,
    right: JavaScript | undefined,
  ): Computed | undefined {
    const { operator, operands } = term;
    if (operator === "sqrt") return undefined;
    if (operator === "abs") return { code: wrapped(js.call(this.tools.builtin("abs"), [left])), type: "int" };
    if (isComparison(operator)) return compared(operator, left, right!);
    if (!right)
      return { code: operator === "~" ? js.unary("~", left) : wrapped(stepped(operator, left)), type: "int" };
    const mayBeZero = operands[1].kind !== "constant" || operands[1].value === 0;
    if (mayBeZero && (operator === "/" || operator === "%")) {
      const helper = this.tools.helper(operator === "/" ? "gmQuotient" : "gmRemainder");
      return { code: js.call(helper, [left, right, this.tools.site()]), type: "int" };
    }
    return { code: onInts(operator, left, right, this.tools), type: "int" };
  }
}

/** On every path that gets as far as computing it. */
function isCertainlyFloat(term: Term): boolean {
  if (term.kind === "likelyFloat") return true;
  return term.kind === "operator" ? term.operands.some(isCertainlyFloat) : term.type === "float";
}

function asFloat({ code, type }: Computed, term: Term, tools: InlineTools): JavaScript {
  if (type === "float") return code;
  return term.kind === "constant" ? js.literal(Math.fround(term.value)) : rounded(code, tools);
}

function stepped(operator: string, operand: JavaScript): JavaScript {
  if (operator.length === 2) return js.binary(operand, operator[0] as "+", js.literal(1));
  return operator === "-" ? js.unary("-", operand) : operand;
}

export function compared(operator: string, left: JavaScript, right: JavaScript): Computed {
  return { code: comparison(operator, left, right), type: "test" };
}

function onFloats(
  operator: string,
  left: JavaScript,
  right: JavaScript | undefined,
  tools: InlineTools,
): Computed | undefined {
  if (isComparison(operator)) return compared(operator, left, right!);
  if (operator === "abs" || operator === "sqrt") {
    const code = js.call(tools.builtin(operator), [left]);
    return { code: operator === "abs" ? code : rounded(code, tools), type: "float" };
  }
  if (!/^[-+*/%]/.test(operator)) return undefined;
  return {
    code: rounded(right ? js.binary(left, operator as "+", right) : stepped(operator, left), tools),
    type: "float",
  };
}
