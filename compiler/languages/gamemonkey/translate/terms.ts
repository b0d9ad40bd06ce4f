import { isComparison } from "../../c-like/syntax/operators.js";
import { hasEffects } from "../analyze/operands.js";
import { binaryType, typeOf } from "../analyze/types.js";
import type { Call, Expression, Local, StaticType } from "../syntax/nodes.js";
import { intrinsicOf } from "./intrinsics.js";
import { likelyFloatOf } from "./likely-floats.js";

/** Arithmetic that is checked once, at its leaves. A unary operator has one operand. */
export type Term =
  | { kind: "leaf"; type: StaticType; index: number }
  /** Its double is the leaf at `index`, and its spare cell the next. */
  | { kind: "likelyFloat"; type: "any"; index: number }
  | { kind: "constant"; type: "int" | "float"; value: number }
  | { kind: "operator"; type: StaticType; operator: string; operands: Term[] };

export type Leaf = Expression | { double: Local } | { spare: Local };

/** Whether `node` is a `+` that joins strings, as far as the source shows. */
export function joinsStrings(node: Expression): boolean {
  if (node.kind !== "Binary" || node.operator !== "+") return false;
  return [node.left, node.right].some((operand) => typeOf(operand) === "string" || joinsStrings(operand));
}

export function isArithmetic(node: Expression): boolean {
  if (node.kind === "Unary") return node.operator !== "!";
  return node.kind === "Binary" && !isComparison(node.operator) && !joinsStrings(node);
}

/** Splits expressions into a term and its leaves, which are all evaluated before any of its operators. */
export class TermBuilder {
  readonly leaves: Leaf[] = [];

  /** With `takesIntrinsics`, there are no other calls. */
  constructor(private readonly takesIntrinsics: boolean) {}

  operator(operator: string, operands: Expression[]): Term {
    const [left, right] = operands;
    // Were `a * b` put off until after the call in `a * b + f()`, it might see what the call changed.
    const terms = right
      ? [!this.takesIntrinsics && hasEffects(right) ? this.leaf(left) : this.term(left), this.term(right)]
      : [this.term(left)];
    return {
      kind: "operator",
      type: resultType(
        operator,
        terms.map(({ type }) => type),
      ),
      operator,
      operands: terms,
    };
  }

  term(node: Expression): Term {
    if (node.kind === "Binary" && isArithmetic(node))
      return this.operator(node.operator, [node.left, node.right]);
    if (node.kind === "Unary" && isArithmetic(node)) return this.operator(node.operator, [node.operand]);
    const intrinsic = this.takesIntrinsics ? intrinsicOf(node) : undefined;
    return intrinsic ? this.operator(intrinsic, (node as Call).arguments) : this.leaf(node);
  }

  private leaf(node: Expression): Term {
    if (node.kind === "Constant" && (node.type === "int" || node.type === "float")) {
      return { kind: "constant", type: node.type, value: node.value };
    }
    const local = likelyFloatOf(node);
    if (local)
      return {
        kind: "likelyFloat",
        type: "any",
        index: this.leaves.push({ double: local }, { spare: local }) - 2,
      };
    return { kind: "leaf", type: typeOf(node), index: this.leaves.push(node) - 1 };
  }
}

function resultType(operator: string, [left, right]: StaticType[]): StaticType {
  if (right) return binaryType(operator as "+", left, right);
  return left === "int" || (left === "float" && operator !== "~") ? left : "any";
}
