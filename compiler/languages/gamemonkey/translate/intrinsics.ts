/** `abs` and `sqrt` count as operators, so that their floats are never boxed, unless a script has replaced them. */
import * as js from "../../../estree/builders.js";
import { globalReference, written } from "../../../tree-builders.js";
import type { Expression as Shared, Located } from "../../../tree.js";
import { hasEffects, operandsOf } from "../analyze/operands.js";
import type { Expression } from "../syntax/nodes.js";
import type { Frame } from "./frame.js";

export const intrinsicHelpers: Record<string, string> = { abs: "gmAbs", sqrt: "gmSqrt" };

export function intrinsicOf(node: Expression): string | undefined {
  if (node.kind !== "Call" || node.receiver || node.arguments.length !== 1) return undefined;
  const { callee } = node;
  const isKnown =
    callee.kind === "Name" && callee.binding === "global" && Object.hasOwn(intrinsicHelpers, callee.name);
  return isKnown ? callee.name : undefined;
}

/** The intrinsics that some arithmetic calls. None if it has other effects, which might replace one. */
export function intrinsicsIn(operands: Expression[]): string[] {
  const names = new Set<string>();
  const isPure = (node: Expression): boolean => {
    const name = intrinsicOf(node);
    if (name !== undefined) names.add(name);
    const isOperator = name !== undefined || node.kind === "Binary" || node.kind === "Unary";
    return isOperator ? operandsOf(node).every(isPure) : !hasEffects(node);
  };
  return operands.every(isPure) ? [...names] : [];
}

/** Whether these globals are still the library's. */
export function areOriginal(names: string[], at: Located, frame: Frame): Shared {
  const { environment } = frame.unit;
  return written(
    (codes, tools) =>
      js.and(
        ...codes.map((code, index) => js.binary(code, "===", tools.helper(intrinsicHelpers[names[index]]))),
      ),
    names.map((name) => globalReference(name, environment, at)),
    at,
    "boolean",
  );
}
