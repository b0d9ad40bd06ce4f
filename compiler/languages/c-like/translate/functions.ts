import { nil, place, returning } from "../../../tree-builders.js";
import type { FunctionExpression, Located, Statement, Variable } from "../../../tree.js";

type Extent = Located & { lastLine: number };

/** A function that gives exactly one value: null, if it reaches its end. */
export function functionOf(parameters: Variable[], body: Statement[], at: Extent): FunctionExpression {
  const end = { start: Math.max(at.end - 1, 0), end: at.end, line: at.lastLine };
  if (body.at(-1)?.kind !== "Return") body.push(returning(nil(end), end));
  return { ...mainOf(body, at), parameters, hasVarargs: false };
}

export function mainOf(body: Statement[], at: Extent): FunctionExpression {
  const shape = { isMethod: false, hasVarargs: true, varargTable: undefined };
  return { kind: "Function", parameters: [], ...shape, body, lastLine: at.lastLine, ...place(at) };
}
