import * as js from "../../../estree/builders.js";
import {
  callOf,
  evaluation,
  operation,
  parenthesized,
  place,
  reference,
  string,
  unseen,
  variable,
} from "../../../tree-builders.js";
import type { Call, CustomOperator, Expression, Located, Statement, Variable } from "../../../tree.js";

export function hidden(name: string, at: Located): Variable {
  return variable(name, unseen(at));
}

export function assignment(variables: Variable[], values: Expression[], at: Located): Statement {
  const targets = variables.map((each) => reference(each, at));
  return { kind: "Assignment", targets, values, ...place(at) };
}

/** A call of an export of the runtime that, unlike an operation, may have several results and may suspend. */
export function runtimeCall(helper: string, values: Expression[], at: Located): Call {
  const callee = operation(
    { code: (_, tools) => tools.helper(helper), result: "function" },
    [string("", at)],
    at,
  );
  return callOf(callee, values, at);
}

/** Lua's `left == right`, in a version where no metamethod has a say. */
export const IDENTICAL: CustomOperator = {
  code: ([left, right]) => js.binary(left, "===", right),
  result: "boolean",
};

/** Only the first result of a call. */
export function single(value: Expression): Expression {
  return value.kind === "Call" ? parenthesized(value) : value;
}

/** A call of an export of the runtime, as a statement. */
export function effect(helper: string, operands: Expression[], at: Located): Statement {
  return evaluation(operation({ code: helper, namedOperands: 0 }, operands, at));
}
