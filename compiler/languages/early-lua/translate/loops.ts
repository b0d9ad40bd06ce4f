import * as js from "../../../estree/builders.js";
import {
  boolean,
  callOf,
  declaration,
  doBlock,
  float,
  nil,
  operation,
  place,
  reference,
  string,
  when,
} from "../../../tree-builders.js";
import type {
  CustomOperator,
  Expression,
  GenericFor,
  NumericFor,
  Statement,
  Variable,
} from "../../../tree.js";
import { callAtSite } from "../../runtime-calls.js";
import { assignment, hidden, IDENTICAL, runtimeCall, single } from "./nodes.js";

/** The loops of Lua 4.0 and 5.0 count in the variable itself, so the body can steer them. */

export function loop(
  node: Statement,
  setup: Statement[],
  condition: Expression,
  body: Statement[],
): Statement {
  return doBlock([...setup, { kind: "While", condition, body, ...place(node) }], node);
}

export function enclosed(node: NumericFor | GenericFor): Statement {
  return doBlock(node.body, node);
}

/** Calls `iterator(subject, first variable)` for each turn. */
export function steeredWalk(node: GenericFor, values: Expression[]): Statement {
  const [iterator, subject] = [hidden("iterator", node), hidden("subject", node)];
  const [key] = node.variables;
  const always = boolean(true, node);
  const next = callOf(reference(iterator, node), [reference(subject, node), reference(key, node)], node);
  const isOver = operation(IDENTICAL, [reference(key, node), nil(node)], node);
  return loop(node, [declaration([iterator, subject, ...node.variables], values, node)], always, [
    assignment(node.variables, [next], node),
    when(isOver, [{ kind: "Break", ...place(node) }], node),
    enclosed(node),
  ]);
}

export function tableLoop(node: GenericFor, assigned: Set<Variable>): Statement {
  const values = [runtimeCall("earlyWalk", [single(node.values[0])], node)];
  return assigned.has(node.variables[0]) ? steeredWalk(node, values) : { ...node, values };
}

function isWhole(node: Expression | undefined): boolean {
  return node === undefined || (node.kind === "Float" && Number.isSafeInteger(node.value));
}

export function checked(helper: string): CustomOperator {
  return {
    code: ([value, ...rest], tools) =>
      js.conditional(js.hasType(value, "number"), value, callAtSite(tools, helper, value, ...rest)),
  };
}

function bound(value: Expression, role: string): Expression {
  return value.kind === "Float"
    ? value
    : operation(checked("earlyForBound"), [value, string(role, value)], value);
}

export const SUM: CustomOperator = { code: ([left, right]) => js.binary(left, "+", right) };

export function within(compare: (index: js.Js, limit: js.Js, isUpward: boolean) => js.Js): CustomOperator {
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

/** Whether Lua 4.0's loop does what the tree's does, which steps back once before it starts. */
export function countsPlainly(node: NumericFor, assigned: Set<Variable>): boolean {
  return !assigned.has(node.variable) && isWhole(node.initial) && isWhole(node.step);
}

export function countingLoop(node: NumericFor, assigned: Set<Variable>): Statement {
  if (countsPlainly(node, assigned)) return { ...node, limit: bound(node.limit, "limit") };
  const { variable } = node;
  const [limit, step] = [hidden("limit", node), hidden("step", node)];
  const bounds = (): Expression[] => [variable, limit, step].map((each) => reference(each, node));
  const roles = ["initial value", "limit", "step"];
  const index = assigned.has(variable)
    ? operation(checked("earlyForIndex"), [bounds()[0]], node)
    : bounds()[0];
  const setup = [
    declaration(
      [variable, limit, step],
      [node.initial, node.limit, node.step ?? float(1, node)].map(single),
      node,
    ),
    ...[step, limit, variable].map((each, at) =>
      assignment([each], [bound(reference(each, node), roles[2 - at])], node),
    ),
  ];
  return loop(node, setup, operation(NOT_PAST, bounds(), node), [
    enclosed(node),
    assignment([variable], [operation(SUM, [index, reference(step, node)], node)], node),
  ]);
}
