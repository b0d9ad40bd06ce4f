import * as js from "../../../estree/builders.js";
import { boolean, declaration, nil, not, reference, string, place } from "../../../tree-builders.js";
import type {
  CustomOperator,
  Expression,
  GenericFor,
  Located,
  NumericFor,
  Statement,
  Variable,
} from "../../../tree.js";
import { assignment, helperCall, hidden, IDENTICAL, number, operation, single, when } from "./nodes.js";

/** The loops of Lua 4.0 and 5.0 count in the variable itself, so the body can steer them. */

function loop(node: Statement, setup: Statement[], condition: Expression, body: Statement[]): Statement {
  return {
    kind: "Do",
    body: [...setup, { kind: "While", condition, body, ...place(node) }],
    ...place(node),
  };
}

function enclosed(node: NumericFor | GenericFor): Statement {
  return { kind: "Do", body: node.body, ...place(node) };
}

/** Calls `iterator(subject, first variable)` for each turn. */
export function steeredWalk(node: GenericFor, values: Expression[]): Statement {
  const [iterator, subject] = [hidden(node, "iterator"), hidden(node, "subject")];
  const [key] = node.variables;
  const always: Expression = boolean(true, node);
  const next: Expression = {
    kind: "Call",
    callee: reference(iterator, node),
    method: undefined,
    arguments: [reference(subject, node), reference(key, node)],
    ...place(node),
  };
  const isOver = operation(node, IDENTICAL, reference(key, node), nil(node));
  return loop(node, [declaration([iterator, subject, ...node.variables], values, node)], always, [
    assignment(node, node.variables, [next]),
    when(node, isOver, { kind: "Break", ...place(node) }),
    enclosed(node),
  ]);
}

export function tableLoop(node: GenericFor, assigned: Set<Variable>): Statement {
  const values = [helperCall(node, "earlyWalk", single(node.values[0]))];
  return assigned.has(node.variables[0]) ? steeredWalk(node, values) : { ...node, values };
}

function isWhole(node: Expression | undefined): boolean {
  return node === undefined || (node.kind === "Float" && Number.isSafeInteger(node.value));
}

export function checked(helper: string): CustomOperator {
  return {
    code: ([value, ...rest], tools) =>
      js.conditional(
        js.hasType(value, "number"),
        value,
        js.call(tools.helper(helper), [tools.site(), value, ...rest]),
      ),
  };
}

function bound(value: Expression, role: string): Expression {
  return value.kind === "Float"
    ? value
    : operation(value, checked("earlyForBound"), value, string(role, value));
}

const SUM: CustomOperator = { code: ([left, right]) => js.binary(left, "+", right) };

function within(compare: (index: js.Js, limit: js.Js, isUpward: boolean) => js.Js): CustomOperator {
  return {
    result: "boolean",
    code: ([index, limit, step]) =>
      js.conditional(
        js.binary(step, ">", js.literal(0)),
        compare(index, limit, true),
        compare(index, limit, false),
      ),
  };
}

const NOT_PAST = within((index, limit, isUpward) =>
  js.unary("!", js.binary(index, isUpward ? ">" : "<", limit)),
);
const AT_MOST = within((index, limit, isUpward) => js.binary(index, isUpward ? "<=" : ">=", limit));

/** Whether Lua 4.0's loop does what the tree's does, which steps back once before it starts. */
export function countsPlainly(node: NumericFor, assigned: Set<Variable>): boolean {
  return !assigned.has(node.variable) && isWhole(node.initial) && isWhole(node.step);
}

export function countingLoop(node: NumericFor, assigned: Set<Variable>): Statement {
  if (countsPlainly(node, assigned)) return { ...node, limit: bound(node.limit, "limit") };
  const { variable } = node;
  const [limit, step] = [hidden(node, "limit"), hidden(node, "step")];
  const bounds = (): Expression[] => [variable, limit, step].map((each) => reference(each, node));
  const roles = ["initial value", "limit", "step"];
  const index = assigned.has(variable) ? operation(node, checked("earlyForIndex"), bounds()[0]) : bounds()[0];
  const setup = [
    declaration(
      [variable, limit, step],
      [node.initial, node.limit, node.step ?? number(node, 1)].map(single),
      node,
    ),
    ...[step, limit, variable].map((each, at) =>
      assignment(node, [each], [bound(reference(each, node), roles[2 - at])]),
    ),
  ];
  return loop(node, setup, operation(node, NOT_PAST, ...bounds()), [
    enclosed(node),
    assignment(node, [variable], [operation(node, SUM, index, reference(step, node))]),
  ]);
}

/** Lua 5.0 begins a loop by taking its step from its start, so those two fail as operands do. */
function lua50Bounds(node: NumericFor, variables: Variable[]): Statement {
  const values = [lua50Operand(node.initial), single(node.limit), lua50Operand(node.step ?? number(node, 1))];
  return declaration(variables, values, node);
}

export function lua50Operand(value: Expression, at: Located = value): Expression {
  return value.kind === "Float" ? value : operation(at, checked("lua50ForOperand"), single(value));
}

function steppingBack(node: NumericFor, [index, limit, step]: Variable[]): Statement[] {
  const use = (each: Variable): Expression => reference(each, node);
  const check = (each: Variable, role: string): Statement =>
    assignment(node, [each], [operation(node, checked("forNumber"), use(each), string(role, node))]);
  const before: Expression = {
    kind: "Binary",
    operator: "-",
    left: use(index),
    right: use(step),
    ...place(node),
  };
  return [
    assignment(node, [index], [operation(node, checked("lua50ForIndex"), before)]),
    check(limit, "limit"),
    check(step, "step"),
  ];
}

const HAS_STAND_IN: CustomOperator = {
  code: (operands) => js.or(...operands.map((operand) => js.hasType(operand, "object"))),
  result: "boolean",
};

/** The statements before a loop of Lua 5.0 whose start or step may have a `__sub`, and the loop that is left. */
export function preparedCountingLoop(node: NumericFor): [Statement[], NumericFor] {
  const bounds = ["start", "limit", "step"].map((name) => hidden(node, name));
  const [start, limit, step] = bounds.map((each) => () => reference(each, node));
  const setup = [
    lua50Bounds(node, bounds),
    when(
      node,
      operation(node, HAS_STAND_IN, start(), step()),
      ...steppingBack(node, bounds),
      assignment(node, [bounds[0]], [operation(node, SUM, start(), step())]),
    ),
  ];
  const stride = node.step && (node.step.kind === "Float" ? { ...node.step } : step());
  return [setup, { ...node, initial: start(), limit: limit(), step: stride }];
}

/** Lua 5.0's, whose variable keeps its last value for the functions that share it. */
export function sharedCountingLoop(node: NumericFor): Statement {
  const { variable } = node;
  const [limit, step, next] = ["limit", "step", "next"].map((name) => hidden(node, name));
  const use = (each: Variable): Expression => reference(each, node);
  const bounds = [variable, limit, step];
  const setup = [lua50Bounds(node, bounds), ...steppingBack(node, bounds)];
  const isPast: Expression = not(operation(node, AT_MOST, use(next), use(limit), use(step)));
  return loop(node, setup, boolean(true, node), [
    declaration(
      [next],
      [operation(node, SUM, operation(node, checked("lua50ForIndex"), use(variable)), use(step))],
      node,
    ),
    when(node, isPast, { kind: "Break", ...place(node) }),
    assignment(node, [variable], [use(next)]),
    enclosed(node),
  ]);
}
