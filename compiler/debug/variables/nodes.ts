import * as js from "../../estree/builders.js";
import type { Js } from "../../estree/builders.js";
import { place, reference, variable, written } from "../../tree-builders.js";
import type { Expression, Located, Statement, Variable } from "../../tree.js";

/** `holder.key`, of a JavaScript object. */
export function propertyOf(holder: Expression, key: string): Expression {
  return written(([object]) => js.member(object, key), [holder], holder);
}

/** `holder.method(...values)`, of a JavaScript object. */
export function methodCall(holder: Variable, method: string, values: Expression[], at: Located): Expression {
  return written(
    ([object, ...given]) => js.call(js.member(object, method), given),
    [reference(holder, at), ...values],
    at,
  );
}

/** Marks an operation as part of the code, as an alias of a library is, so that a reload leaves its variable alone. */
export function partOfCode(node: Expression): Expression {
  if (node.kind === "Operation") node.operator.reads = { kind: "l", name: "?", library: "(reflection)" };
  return node;
}

export function item(array: Js, index: number): Js {
  return js.member(array, js.literal(index));
}

export function scoped(body: Statement[], at: Located): Statement {
  return { kind: "Do", body, ...place(at) };
}

/** `result`, once `value` has been evaluated into a variable. */
export function using(value: Expression, result: (held: Expression) => Expression): Expression {
  const held = variable("held", value);
  const last = result(reference(held, value));
  return { kind: "Sequence", steps: [{ variable: held, value }], result: last, ...place(last) };
}

export function declaredBy(node: Statement): Variable[] {
  if (node.kind === "LocalDeclaration") return node.variables;
  return node.kind === "LocalFunction" ? [node.variable] : [];
}

export function isLiteral({ kind }: Expression): boolean {
  return kind === "Nil" || kind === "Boolean" || kind === "Integer" || kind === "Float" || kind === "String";
}

/** A copy of an expression, with each operand rewritten in the order of evaluation. A function has none. */
export function mapOperands(node: Expression, rewrite: (operand: Expression) => Expression): Expression {
  switch (node.kind) {
    case "Index":
      return { ...node, object: rewrite(node.object), key: rewrite(node.key) };
    case "Call":
      return {
        ...node,
        callee: rewrite(node.callee),
        arguments: node.arguments.map((value) => rewrite(value)),
      };
    case "Table": {
      const fields = node.fields.map(({ key, value }) => ({
        key: key && rewrite(key),
        value: rewrite(value),
      }));
      return { ...node, fields };
    }
    case "Unary":
      return { ...node, operand: rewrite(node.operand) };
    case "Binary":
    case "Logical":
      return { ...node, left: rewrite(node.left), right: rewrite(node.right) };
    case "Parenthesized":
      return { ...node, expression: rewrite(node.expression) };
    case "Conditional": {
      const [test, consequent, alternate] = [node.test, node.consequent, node.alternate].map((part) =>
        rewrite(part),
      );
      return { ...node, test, consequent, alternate };
    }
    case "Sequence": {
      const steps = node.steps.map((step) => ({ variable: step.variable, value: rewrite(step.value) }));
      return { ...node, steps, result: rewrite(node.result) };
    }
    case "Operation":
      return { ...node, operands: node.operands.map((operand) => rewrite(operand)) };
    default:
      return node;
  }
}
