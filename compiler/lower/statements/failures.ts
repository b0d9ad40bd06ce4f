import { calledName } from "../../analyze/call-graph.js";
import type { JsStatement } from "../../estree/builders.js";
import type { Call, Expression, Statement } from "../../tree.js";
import type { Body } from "../context/body.js";
import { isStable, Operands } from "../context/operands.js";
import * as js from "../../estree/builders.js";

/**
 * A throw costs V8 more than a microsecond. So an error goes back to `pcall` as a result, for as long as every
 * function on the way takes that: see `TAKES_FAILURE`. A statement's first call is made ahead of it, if it may raise:
 *
 *     if (($1 = check(at + 8 + (site & 4), value)) === $FAILED) return $1;
 *     total = total + $1;
 */
export function passingFailure(body: Body, node: Statement, lower: () => JsStatement[]): JsStatement[] {
  const root = body.isInline && !body.isMain ? firstExpression(body, node) : undefined;
  const ahead = root && leadingUpToRaiser(body, root);
  if (ahead === undefined) return lower();
  const call = ahead.at(-1) as Call;
  const operands = new Operands(body);
  for (const operand of ahead.slice(0, -1)) body.evaluated.set(operand, operands.late(operand));
  const result = operands.copy(body.scoped(() => js.from(call, body.results(call, "checked"))));
  body.evaluated.set(call, result);
  const failed = body.chunk.foldedHelper("FAILED");
  const check = js.ifThen(js.binary(result, "===", failed), [js.returns(result)]);
  const rest = node.kind === "ExpressionStatement" && root === call ? [] : lower();
  for (const operand of ahead) body.evaluated.delete(operand);
  return [...operands.effects.flatMap(js.statements), check, ...rest];
}

/** What a statement evaluates first, if it takes one value of it. */
function firstExpression(body: Body, node: Statement): Expression | undefined {
  if (body.chunk.raisers.size === 0) return undefined;
  if (node.kind === "ExpressionStatement") return node.expression;
  if (node.kind === "Return") return node.values[0]?.kind === "Call" ? undefined : node.values[0];
  if (node.kind === "LocalDeclaration") return node.variables.length === 1 ? node.values[0] : undefined;
  if (node.kind !== "Assignment" || node.targets.length > 1) return undefined;
  const [target] = node.targets;
  const isField = target.kind === "Index" && isStable(body, target.object) && isStable(body, target.key);
  return isField || target.kind !== "Index" ? node.values[0] : undefined;
}

/** The operands that are evaluated before a call that may raise, and then that call. */
function leadingUpToRaiser(body: Body, node: Expression): Expression[] | undefined {
  if (node.kind === "Call")
    return body.chunk.raisers.has(calledName(body.chunk.scopes, node)) ? [node] : undefined;
  if (node.kind === "Parenthesized") return leadingUpToRaiser(body, node.expression);
  if (node.kind !== "Binary" || !"+-*//%".includes(node.operator)) return undefined;
  const inLeft = leadingUpToRaiser(body, node.left);
  const inRight = inLeft ? undefined : leadingUpToRaiser(body, node.right);
  return inLeft ?? (inRight && [node.left, ...inRight]);
}
