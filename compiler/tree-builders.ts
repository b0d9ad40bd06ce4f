/** Builders for the shared tree. Each takes its place in the source from `at`. */
import type { AssignmentTarget, CustomOperator, Expression, Located, Statement, Variable } from "./tree.js";

export function place({ start, end, line }: Located): Located {
  return { start, end, line };
}

export function variable(name: string, { start, end }: Located): Variable {
  return { name, attribute: undefined, start, end };
}

export function reference(target: Variable, at: Located): Expression & { kind: "Local" } {
  return { kind: "Local", variable: target, ...place(at) };
}

export function nil(at: Located): Expression {
  return { kind: "Nil", ...place(at) };
}

export function boolean(value: boolean, at: Located): Expression {
  return { kind: "Boolean", value, ...place(at) };
}

export function integer(value: number, at: Located): Expression {
  return { kind: "Integer", value, ...place(at) };
}

export function string(value: string, at: Located): Expression {
  return { kind: "String", value, ...place(at) };
}

export function field(object: Expression, name: string, at: Located): Expression & { kind: "Index" } {
  return { kind: "Index", object, key: string(name, at), ...place(at) };
}

export function not(operand: Expression): Expression {
  return { kind: "Unary", operator: "not", operand, ...place(operand) };
}

/** Evaluates `value` once, however often `use` reads it. */
export function holding(
  name: string,
  value: Expression,
  use: (read: () => Expression) => Expression,
): Expression {
  if (value.kind === "Local") return use(() => ({ ...value }));
  const held = variable(name, value);
  const result = use(() => reference(held, value));
  return { kind: "Sequence", steps: [{ variable: held, value }], result, ...place(result) };
}

export function declaration(variables: Variable[], values: Expression[], at: Located): Statement {
  return { kind: "LocalDeclaration", variables, values, ...place(at) };
}

export function assign(target: AssignmentTarget, value: Expression, at: Located): Statement {
  return { kind: "Assignment", targets: [target], values: [value], ...place(at) };
}

export function evaluation(expression: Expression): Statement {
  return { kind: "ExpressionStatement", expression, ...place(expression) };
}

/** `helper(site, ...operands)`. */
export function helperCall(helper: string, operands: Expression[], at: Located): Expression {
  return written(helper, operands, at);
}

/** An operation that is all written at the site. */
export function written(
  code: CustomOperator["code"],
  operands: Expression[],
  at: Located,
  result?: CustomOperator["result"],
): Expression {
  return { kind: "Operation", operator: { code, result }, operands, ...place(at) };
}
