import { declaration, nil, reference, variable } from "../../../tree-builders.js";
import type { FunctionExpression, Statement } from "../../../tree.js";
import { newCell } from "../../c-like/translate/cells.js";
import { functionOf } from "../../c-like/translate/functions.js";
import type { FunctionDefinition } from "../syntax/nodes.js";
import { Frame, type Unit } from "./frame.js";
import { block } from "./statements.js";

/** Every method takes `this` first, even a static one, so that a call need not know which kind it finds. */
export function functionValue(node: FunctionDefinition, unit: Unit): FunctionExpression {
  const frame = new Frame(unit, node.owner && variable("this", node.owner));
  const parameters = node.parameters.map((local) => frame.declare(local));
  const prologue: Statement[] = [];
  node.parameters.forEach((local, index) => {
    if (local.changesInExpression)
      prologue.push(
        declaration([frame.declare(local)], [newCell(reference(parameters[index], local))], local),
      );
  });
  for (const local of node.locals)
    prologue.push(
      declaration(
        [frame.declare(local)],
        [local.changesInExpression ? newCell(nil(local)) : nil(local)],
        local,
      ),
    );
  const made = functionOf(
    [...(frame.self ? [frame.self] : []), ...parameters],
    [...prologue, ...block(node.body, frame)],
    node,
  );
  const path = node.owner && [node.owner.name, node.name.name];
  return { ...made, path, isMethod: frame.self !== undefined };
}
