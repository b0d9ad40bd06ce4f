import type { Expression as JavaScript } from "estree";
import * as js from "../../../estree/builders.js";
import { conditional, written } from "../../../tree-builders.js";
import type { Expression as Shared, InlineTools, Located } from "../../../tree.js";
import { isComparison } from "../../c-like/syntax/operators.js";
import { isNumber } from "../../c-like/translate/numbers.js";
import { callAtSite, callHelper } from "../../runtime-calls.js";
import { typeOf } from "../analyze/types.js";
import type { Expression, Local } from "../syntax/nodes.js";
import { value } from "./expressions.js";
import type { Frame } from "./frame.js";
import { areOriginal, intrinsicsIn } from "./intrinsics.js";
import { spareOf, splitFloat, splitValue } from "./likely-floats.js";
import { boxed, compared, type Computed, general, Path } from "./paths.js";
import { isArithmetic, type Term, TermBuilder } from "./terms.js";

/** What the consumer takes: any value, a float without its box, `true` and `false`, or a likely float's double. */
export type Form = "value" | "bare" | "test" | Local;

/** An expression of static type `float`, without its box. */
export function bareFloat(node: Expression, frame: Frame): Shared {
  if (node.kind === "Name" && typeof node.binding === "object") return frame.stored(node.binding, node);
  if (node.kind === "Constant") return written(() => js.literal(node.value as number), [], node);
  if (node.kind === "Binary") return operate(node.operator, [node.left, node.right], "bare", node, frame);
  if (node.kind === "Unary" && isArithmetic(node))
    return operate(node.operator, [node.operand], "bare", node, frame);
  return written(([operand], tools) => callHelper(tools, "gmNumber", operand), [value(node, frame)], node);
}

export function boxFloat(bare: Shared): Shared {
  return written(([code], tools) => boxed({ code, type: "float" }, tools), [bare], bare);
}

/** An arithmetic or comparing operator, with the arithmetic beneath it. */
export function operate(
  operator: string,
  operands: Expression[],
  form: Form,
  at: Located,
  frame: Frame,
): Shared {
  const build = (takesIntrinsics: boolean): Shared =>
    writtenTerm(new TermBuilder(takesIntrinsics), operator, operands, form, at, frame);
  const names = frame.runsOnce ? [] : intrinsicsIn(operands);
  if (names.length === 0) return build(false);
  return conditional(areOriginal(names, at, frame), build(true), build(false), at);
}

function writtenTerm(
  builder: TermBuilder,
  operator: string,
  operands: Expression[],
  form: Form,
  at: Located,
  frame: Frame,
): Shared {
  const term = builder.operator(operator, operands) as Term & { kind: "operator" };
  const leaves = builder.leaves.map((leaf) => {
    if ("double" in leaf) return frame.stored(leaf.double, at);
    if ("spare" in leaf) return spareOf(leaf.spare, at, frame);
    return typeOf(leaf) === "float" ? bareFloat(leaf, frame) : value(leaf, frame);
  });
  if (typeof form === "object") leaves.push(spareOf(form, at, frame));
  return written(
    (codes, tools) => write(term, codes, form, tools),
    leaves,
    at,
    form === "test" ? "boolean" : undefined,
  );
}

function write(
  term: Term & { kind: "operator" },
  leaves: JavaScript[],
  form: Form,
  tools: InlineTools,
): JavaScript {
  const finish = (computed: Computed): JavaScript => {
    if (typeof form === "object")
      return (computed.type === "float" ? splitFloat : splitValue)(computed.code, leaves.at(-1)!, tools);
    if (form !== "value") return computed.code;
    return computed.type === "test"
      ? js.conditional(computed.code, js.literal(1), js.literal(0))
      : boxed(computed, tools);
  };
  const onInts = new Path("int", leaves, tools);
  const first = onInts.compute(term);
  if (first && onInts.guards.length === 0) return finish(first);

  let code = general(term, leaves, tools);
  if (form === "test") code = callAtSite(tools, "gmIsTrue", code);
  else if (typeof form === "object") code = splitValue(code, leaves.at(-1)!, tools);
  if (tools.isCompact) return code;
  if (isComparison(term.operator) && term.operands.every(isIntOrUnknown)) {
    const [left, right] = term.operands.map((operand) => general(operand, leaves, tools));
    const guards = term.operands.flatMap(({ type }, index) =>
      type === "any" ? [isNumber(index ? right : left)] : [],
    );
    // An unboxed float is never so near an int that rounding the int would change the answer.
    return js.conditional(js.and(...guards), finish(compared(term.operator, left, right)), code);
  }
  if (onInts.assumes && deservesFloatPath(term)) {
    const onFloats = new Path("float", leaves, tools);
    const second = onFloats.compute(term);
    if (second) code = js.conditional(js.and(...onFloats.guards), finish(second), code);
  }
  return first ? js.conditional(js.and(...onInts.guards), finish(first), code) : code;
}

function isIntOrUnknown({ kind, type }: Term): boolean {
  return kind !== "operator" && kind !== "likelyFloat" && (type === "int" || type === "any");
}

/** `n + 1` and `n % 2` are not worth the code of a second path. */
function deservesFloatPath({ operator, operands }: Term & { kind: "operator" }): boolean {
  if (operator === "%" || operator === "++" || operator === "--") return false;
  const isSum = operands.length === 2 && (operator === "+" || operator === "-");
  return !(isSum && operands.every(isIntOrUnknown) && operands.some(({ type }) => type === "int"));
}
