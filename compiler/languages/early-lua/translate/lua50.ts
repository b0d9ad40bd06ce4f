import * as js from "../../../estree/builders.js";
import { forEachNode } from "../../../interface/visit.js";
import { doBlock, operation } from "../../../tree-builders.js";
import type {
  Binary,
  Chunk,
  CustomOperator,
  Expression,
  GenericFor,
  NumericFor,
  Statement,
  Variable,
} from "../../../tree.js";
import { callAtSite } from "../../runtime-calls.js";
import type { Findings } from "../syntax/parser.js";
import { steeredWalk } from "./loops.js";
import { lua50Operand, preparedCountingLoop, sharedCountingLoop } from "./lua50-loops.js";
import { runtimeCall, single } from "./nodes.js";

const NUMBER_AS_TEXT: CustomOperator = {
  isTransparent: true,
  code: ([value], tools) =>
    js.conditional(js.hasType(value, "number"), callAtSite(tools, "concat", value, js.literal("")), value),
};

/** A number on the left of `..` has become a string by the time that `__concat` gets it. */
function joined(node: Binary): Binary {
  const { left, right } = node;
  if (left.kind === "String" || right.kind === "String" || right.kind === "Float") return node;
  return { ...node, left: operation(NUMBER_AS_TEXT, [single(left)], left) };
}

/** Lua 5.0 means by a tree what 5.1 does, but for `^`, its loops, and what `__unm` and `__concat` get. */
export function translateLua50({ main }: Chunk, { assigned, captured }: Findings): void {
  const prepared = new Set<NumericFor>();
  const isShared = (variable: Variable): boolean => assigned.has(variable) || captured.has(variable);

  /** `^` calls the global `__pow`. */
  function power(node: Binary): Expression {
    const { left, right } = node;
    return operation({ code: "lua50Power", namedOperands: 2 }, [single(left), single(right)], node);
  }

  /** A table may stand for `next` and that table, though not where `pairs` or `ipairs` gives the values. */
  function iterationOf(node: GenericFor): Expression[] {
    const [first] = node.values;
    const isStandard =
      first.kind === "Call" &&
      !first.method &&
      first.callee.kind === "Global" &&
      /^i?pairs$/.test(first.callee.name);
    return isStandard ? node.values : [runtimeCall("lua50Iterate", node.values, node)];
  }

  function counting(node: NumericFor): Statement {
    if (isShared(node.variable)) return sharedCountingLoop(node);
    const isConstant = node.initial.kind === "Float" && (node.step ?? node.initial).kind === "Float";
    if (isConstant || prepared.has(node)) return node;
    const [setup, loop] = preparedCountingLoop(node);
    prepared.add(loop);
    return doBlock([...setup, loop], node);
  }

  function translate(node: Expression | Statement): Expression | Statement {
    if (node.kind === "Binary" && node.operator === "^") return power(node);
    if (node.kind === "Binary" && node.operator === "..") return joined(node);
    if (node.kind === "Unary" && node.operator === "-")
      return { ...node, operand: lua50Operand(node.operand, node) };
    if (node.kind === "NumericFor") return counting(node);
    if (node.kind !== "GenericFor") return node;
    return node.variables.some(isShared)
      ? steeredWalk(node, iterationOf(node))
      : { ...node, values: iterationOf(node) };
  }

  forEachNode(main, (node) => Object.assign(node, translate(node)));
}
