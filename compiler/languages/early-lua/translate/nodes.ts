import * as js from "../../../estree/builders.js";
import type {
  Call,
  CustomOperator,
  Expression,
  LocalReference,
  Located,
  Operation,
  Statement,
  Variable,
} from "../../../tree.js";

export function placeOf({ start, end, line }: Located): Located {
  return { start, end, line };
}

export function operation(place: Located, operator: CustomOperator, ...operands: Expression[]): Operation {
  return { kind: "Operation", operator, operands, ...placeOf(place) };
}

export function number(place: Located, value: number): Expression {
  return { kind: "Float", value, ...placeOf(place) };
}

export function text(place: Located, value: string): Expression {
  return { kind: "String", value, ...placeOf(place) };
}

/** It has no place in the source, so no debugger shows it. */
export function hidden(place: Located, name: string): Variable {
  return { name, attribute: undefined, start: place.start, end: place.start };
}

export function local(place: Located, variable: Variable): LocalReference {
  return { kind: "Local", variable, ...placeOf(place) };
}

export function declaration(place: Located, variables: Variable[], values: Expression[]): Statement {
  return { kind: "LocalDeclaration", variables, values, ...placeOf(place) };
}

export function assignment(place: Located, variables: Variable[], values: Expression[]): Statement {
  const targets = variables.map((variable) => local(place, variable));
  return { kind: "Assignment", targets, values, ...placeOf(place) };
}

export function when(place: Located, condition: Expression, ...body: Statement[]): Statement {
  return { kind: "If", clauses: [{ condition, body }], otherwise: undefined, ...placeOf(place) };
}

/** A call of an export of the runtime that, unlike an operation, may have several results and may suspend. */
export function helperCall(place: Located, helper: string, ...values: Expression[]): Call {
  const callee = operation(
    place,
    { code: (_, tools) => tools.helper(helper), result: "function" },
    text(place, ""),
  );
  return { kind: "Call", callee, method: undefined, arguments: values, ...placeOf(place) };
}

/** Lua's `left == right`, in a version where no metamethod has a say. */
export const IDENTICAL: CustomOperator = {
  code: ([left, right]) => js.binary(left, "===", right),
  result: "boolean",
};

/** Only the first result of a call. */
export function single(value: Expression): Expression {
  return value.kind === "Call" ? { kind: "Parenthesized", expression: value, ...placeOf(value) } : value;
}

/** A call of an export of the runtime, as a statement. */
export function effect(place: Located, helper: string, ...operands: Expression[]): Statement {
  const expression = operation(place, { code: helper, namedOperands: 0 }, ...operands);
  return { kind: "ExpressionStatement", expression, ...placeOf(place) };
}
