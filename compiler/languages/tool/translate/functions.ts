import { variable } from "../../../tree-builders.js";
import type { FunctionExpression, Variable } from "../../../tree.js";
import { functionOf } from "../../c-like/translate/functions.js";
import { declareLocals, receiveParameters } from "../../c-like/translate/locals.js";
import type { FunctionDefinition, Local } from "../syntax/nodes.js";
import { Frame, type Unit } from "./frame.js";
import { block } from "./statements.js";

/** Every method takes `this` first, even a static one, so that a call need not know which kind it finds. */
export function functionValue(node: FunctionDefinition, unit: Unit): FunctionExpression {
  const frame = new Frame(unit, node.owner && variable("this", node.owner));
  const declare = (local: Local): Variable => frame.declare(local);
  const { parameters, prologue } = receiveParameters(node.parameters, declare);
  const locals = declareLocals(node.locals, declare);
  const made = functionOf(
    [...(frame.self ? [frame.self] : []), ...parameters],
    [...prologue, ...locals, ...block(node.body, frame)],
    node,
  );
  const path = node.owner && [node.owner.name, node.name.name];
  return { ...made, path, isMethod: frame.self !== undefined };
}
