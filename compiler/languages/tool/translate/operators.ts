/** Two Longs take a path at the site, and all else a helper: `isLong(a) && isLong(b) ? a + b | 0 : add(site, a, b)`. */
import type { Expression as JavaScript } from "estree";
import * as js from "../../../estree/builders.js";
import { integer, not, written } from "../../../tree-builders.js";
import type { Expression as Shared, InlineTools, Located } from "../../../tree.js";
import { isComparison } from "../../c-like/syntax/operators.js";
import { comparison, intGuards, isNumber, onInts } from "../../c-like/translate/numbers.js";
import { callAtSite, callHelper } from "../../runtime-calls.js";
import type { Expression } from "../syntax/nodes.js";

/** A translated operand. */
export interface Operand {
  code: Shared;
  /** Whether it is certain to be a Long. */
  isLong: boolean;
}

const helpers: Record<string, string> = {
  "+": "toolAdd",
  "-": "toolSubtract",
  "*": "toolMultiply",
  "/": "toolDivide",
  "%": "toolModulo",
  "|": "toolBitOr",
  "^": "toolBitXor",
  "&": "toolBitAnd",
  "<<": "toolShiftLeft",
  ">>": "toolShiftRight",
};

/** On a Long `x`, each is `left operator x`. */
const unaryOperators: Record<string, [helper: string, operator: string, left: number]> = {
  "-": ["toolNegate", "-", 0],
  "+": ["toolPlus", "+", 0],
  "~": ["toolInvert", "^", -1],
  "++": ["toolIncrement", "+", 1],
  "--": ["toolDecrement", "+", -1],
};

export function isLong(node: Expression): boolean {
  switch (node.kind) {
    case "Literal":
      return node.type === "Long";
    case "Name":
      return node.binding!.kind === "constant" && isLong(node.binding!.value);
    case "Unary":
      return node.operator === "!" || isLong(node.operand);
    case "Binary":
      return isComparison(node.operator) || (isLong(node.right) && isLong(node.left));
    default:
      return node.kind === "Logical";
  }
}

/** `fast` where each operand that may not be a Long passes `guardsOf`, and else `slow`. */
function guarded(
  operands: Operand[],
  guardsOf: (code: JavaScript) => JavaScript[],
  fast: (codes: JavaScript[], tools: InlineTools) => JavaScript,
  slow: (codes: JavaScript[], tools: InlineTools) => JavaScript,
): (codes: JavaScript[], tools: InlineTools) => JavaScript {
  const hasOtherLiteral = operands.some(({ code }) => /^(?:String|Float|Nil)$/.test(code.kind));
  return (codes, tools) => {
    const guards = codes.flatMap((code, index) => (operands[index].isLong ? [] : guardsOf(code)));
    if (hasOtherLiteral || (tools.isCompact && guards.length > 0)) return slow(codes, tools);
    return js.guarded(guards, fast(codes, tools), () => slow(codes, tools));
  };
}

function arithmetic(
  operator: string,
  helper: string,
  operands: Operand[],
  given: number,
  at: Located,
): Shared {
  const code = guarded(
    operands,
    intGuards,
    ([left, right], tools) => onInts(operator, left, right, tools),
    (codes, tools) => callAtSite(tools, helper, ...codes.slice(-given)),
  );
  return written(
    code,
    operands.map((operand) => operand.code),
    at,
  );
}

export function binary(operator: string, left: Operand, right: Operand, at: Located): Shared {
  return arithmetic(operator, helpers[operator], [left, right], 2, at);
}

export function unary(operator: string, operand: Operand, at: Located): Shared {
  const [helper, onLongs, left] = unaryOperators[operator];
  return arithmetic(onLongs, helper, [{ code: integer(left, at), isLong: true }, operand], 1, at);
}

/** `true` or `false`. A Long and a Double that are plain numbers compare as they are. */
export function compare(operator: string, left: Operand, right: Operand, at: Located): Shared {
  if (operator === "!=") return not(compare("==", left, right, at));
  const isExact = [left, right].some(({ code }) => code.kind === "String" || code.kind === "Nil");
  const slow = (codes: JavaScript[], tools: InlineTools): JavaScript => {
    if (operator === "==")
      return isExact ? comparison("==", codes[0], codes[1]) : callHelper(tools, "toolEquals", ...codes);
    const difference = callAtSite(tools, "toolDifference", js.literal(operator), ...codes);
    return comparison(operator, difference, js.literal(0));
  };
  const code = guarded(
    [left, right],
    (each) => [isNumber(each)],
    ([first, second]) => comparison(operator, first, second),
    slow,
  );
  return written(code, [left.code, right.code], at, "boolean");
}

export function truth({ code, isLong: isPlain }: Operand): Shared {
  return written(
    ([value], tools) =>
      isPlain ? comparison("!=", value, js.literal(0)) : callHelper(tools, "toolIsTrue", value),
    [code],
    code,
    "boolean",
  );
}
