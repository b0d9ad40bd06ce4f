import { declaration, nil, reference } from "../../../tree-builders.js";
import type { Located, Statement, Variable } from "../../../tree.js";
import { newCell } from "./cells.js";

interface Local extends Located {
  changesInExpression?: boolean;
}

/** Makes the variable that stands for a local from here on. */
type Declare<Each> = (local: Each) => Variable;

/** A parameter that is kept in a cell is received under its name, and then shadowed. */
export function receiveParameters<Each extends Local>(
  locals: Each[],
  declare: Declare<Each>,
): { parameters: Variable[]; prologue: Statement[] } {
  const parameters = locals.map(declare);
  const prologue = locals.flatMap((local, index) =>
    local.changesInExpression
      ? declaration([declare(local)], [newCell(reference(parameters[index], local))], local)
      : [],
  );
  return { parameters, prologue };
}

/** For locals that begin as null, and last for the whole call. */
export function declareLocals<Each extends Local>(locals: Each[], declare: Declare<Each>): Statement[] {
  return locals.map((local) =>
    declaration([declare(local)], [local.changesInExpression ? newCell(nil(local)) : nil(local)], local),
  );
}
