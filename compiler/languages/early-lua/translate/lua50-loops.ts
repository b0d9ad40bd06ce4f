import * as js from "../../../estree/builders.js";
import {
  boolean,
  declaration,
  float,
  not,
  operation,
  place,
  reference,
  string,
  when,
} from "../../../tree-builders.js";
import type { CustomOperator, Expression, Located, NumericFor, Statement, Variable } from "../../../tree.js";
import { checked, enclosed, loop, SUM, within } from "./loops.js";
import { assignment, hidden, single } from "./nodes.js";

/** Lua 5.0 begins a loop by taking its step from its start, so those two fail as operands do. */
function lua50Bounds(node: NumericFor, variables: Variable[]): Statement {
  const values = [lua50Operand(node.initial), single(node.limit), lua50Operand(node.step ?? float(1, node))];
  return declaration(variables, values, node);
}

export function lua50Operand(value: Expression, at: Located = value): Expression {
  return value.kind === "Float" ? value : operation(checked("lua50ForOperand"), [single(value)], at);
}

function steppingBack(node: NumericFor, [index, limit, step]: Variable[]): Statement[] {
  const use = (each: Variable): Expression => reference(each, node);
  const check = (each: Variable, role: string): Statement =>
    assignment([each], [operation(checked("forNumber"), [use(each), string(role, node)], node)], node);
  const before: Expression = {
    kind: "Binary",
    operator: "-",
    left: use(index),
    right: use(step),
    ...place(node),
  };
  return [
    assignment([index], [operation(checked("lua50ForIndex"), [before], node)], node),
    check(limit, "limit"),
    check(step, "step"),
  ];
}

const AT_MOST = within((index, limit, isUpward) => js.binary(index, isUpward ? "<=" : ">=", limit));

const HAS_STAND_IN: CustomOperator = {
  code: (operands) => js.or(...operands.map((operand) => js.hasType(operand, "object"))),
  result: "boolean",
};

/** The statements before a loop of Lua 5.0 whose start or step may have a `__sub`, and the loop that is left. */
export function preparedCountingLoop(node: NumericFor): [Statement[], NumericFor] {
  const bounds = ["start", "limit", "step"].map((name) => hidden(name, node));
  const [start, limit, step] = bounds.map((each) => () => reference(each, node));
  const setup = [
    lua50Bounds(node, bounds),
    when(
      operation(HAS_STAND_IN, [start(), step()], node),
      [
        ...steppingBack(node, bounds),
        assignment([bounds[0]], [operation(SUM, [start(), step()], node)], node),
      ],
      node,
    ),
  ];
  const stride = node.step && (node.step.kind === "Float" ? { ...node.step } : step());
  return [setup, { ...node, initial: start(), limit: limit(), step: stride }];
}

/** Lua 5.0's, whose variable keeps its last value for the functions that share it. */
export function sharedCountingLoop(node: NumericFor): Statement {
  const { variable } = node;
  const [limit, step, next] = ["limit", "step", "next"].map((name) => hidden(name, node));
  const use = (each: Variable): Expression => reference(each, node);
  const bounds = [variable, limit, step];
  const setup = [lua50Bounds(node, bounds), ...steppingBack(node, bounds)];
  const isPast = not(operation(AT_MOST, [use(next), use(limit), use(step)], node));
  return loop(node, setup, boolean(true, node), [
    declaration(
      [next],
      [operation(SUM, [operation(checked("lua50ForIndex"), [use(variable)], node), use(step)], node)],
      node,
    ),
    when(isPast, [{ kind: "Break", ...place(node) }], node),
    assignment([variable], [use(next)], node),
    enclosed(node),
  ]);
}
