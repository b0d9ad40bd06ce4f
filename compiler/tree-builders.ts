/** Builders for the shared tree. Each takes its place in the source from `at`. */
import type {
  AssignmentTarget,
  Call,
  CustomOperator,
  Expression,
  GlobalReference,
  Located,
  Logical,
  Span,
  Statement,
  Variable,
} from "./tree.js";

export function place({ start, end, line }: Located): Located {
  return { start, end, line };
}

/** The debugger neither shows a variable with an empty span, nor stops at a statement with one. */
export function unseen({ start, line }: Located): Located {
  return { start, end: start, line };
}

export function variable(name: string, { start, end }: Span): Variable {
  return { name, attribute: undefined, start, end };
}

/** For `Chunk.environment`. */
export function newEnvironment(): Variable {
  return variable("_ENV", { start: 0, end: 0 });
}

export function globalReference(name: string, environment: Variable, at: Located): GlobalReference {
  return { kind: "Global", name, environment, ...place(at) };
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

export function float(value: number, at: Located): Expression {
  return { kind: "Float", value, ...place(at) };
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

export function logical(
  left: Expression,
  operator: Logical["operator"],
  right: Expression,
  at: Located,
): Expression {
  return { kind: "Logical", operator, left, right, ...place(at) };
}

export function conditional(
  test: Expression,
  consequent: Expression,
  alternate: Expression,
  at: Located,
): Expression {
  return { kind: "Conditional", test, consequent, alternate, ...place(at) };
}

export function callOf(callee: Expression, values: Expression[], at: Located): Call {
  return { kind: "Call", callee, method: undefined, arguments: values, ...place(at) };
}

/** Only the first result of a call, which is then no tail call either. */
export function parenthesized(expression: Expression, at: Located = expression): Expression {
  return { kind: "Parenthesized", expression, ...place(at) };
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

export function when(condition: Expression, body: Statement[], at: Located): Statement {
  return { kind: "If", clauses: [{ condition, body }], otherwise: undefined, ...place(at) };
}

export function doBlock(body: Statement[], at: Located): Statement {
  return { kind: "Do", body, ...place(at) };
}

export function returning(value: Expression, at: Located): Statement {
  return { kind: "Return", values: [value], ...place(at) };
}

export function operation(operator: CustomOperator, operands: Expression[], at: Located): Expression {
  return { kind: "Operation", operator, operands, ...place(at) };
}

/** `helper(site, ...operands)`. */
export function helperCall(helper: string, operands: Expression[], at: Located): Expression {
  return operation({ code: helper }, operands, at);
}

/** An operation that is all written at the site. */
export function written(
  code: CustomOperator["code"],
  operands: Expression[],
  at: Located,
  result?: CustomOperator["result"],
): Expression {
  return operation({ code, result }, operands, at);
}
