import * as js from "../../../estree/builders.js";
import { reference, string, place } from "../../../tree-builders.js";
import type {
  Call,
  CustomOperator,
  Expression,
  Located,
  Operation,
  Statement,
  Variable,
} from "../../../tree.js";

export function operation(at: Located, operator: CustomOperator, ...operands: Expression[]): Operation {
  return { kind: "Operation", operator, operands, ...place(at) };
}

export function number(at: Located, value: number): Expression {
  return { kind: "Float", value, ...place(at) };
}

/** It has no at in the source, so no debugger shows it. */
export function hidden(at: Located, name: string): Variable {
  return { name, attribute: undefined, start: at.start, end: at.start };
}

export function assignment(at: Located, variables: Variable[], values: Expression[]): Statement {
  const targets = variables.map((variable) => reference(variable, at));
  return { kind: "Assignment", targets, values, ...place(at) };
}

export function when(at: Located, condition: Expression, ...body: Statement[]): Statement {
  return { kind: "If", clauses: [{ condition, body }], otherwise: undefined, ...place(at) };
}

/** A call of an export of the runtime that, unlike an operation, may have several results and may suspend. */
export function helperCall(at: Located, helper: string, ...values: Expression[]): Call {
  const callee = operation(
    at,
    { code: (_, tools) => tools.helper(helper), result: "function" },
    string("", at),
  );
  return { kind: "Call", callee, method: undefined, arguments: values, ...place(at) };
}

/** Lua's `left == right`, in a version where no metamethod has a say. */
export const IDENTICAL: CustomOperator = {
  code: ([left, right]) => js.binary(left, "===", right),
  result: "boolean",
};

/** Only the first result of a call. */
export function single(value: Expression): Expression {
  return value.kind === "Call" ? { kind: "Parenthesized", expression: value, ...place(value) } : value;
}

/** A call of an export of the runtime, as a statement. */
export function effect(at: Located, helper: string, ...operands: Expression[]): Statement {
  const expression = operation(at, { code: helper, namedOperands: 0 }, ...operands);
  return { kind: "ExpressionStatement", expression, ...place(at) };
}
