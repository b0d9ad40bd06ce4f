import type { Node } from "../analyze/walk.js";
import { visitTree } from "../interface/visit.js";
import type { Chunk, Expression, GlobalReference, Index, Span, Variable } from "../tree.js";

export interface Local {
  variable: Variable;
  scope: Span;
  /** Parameters and loop variables are often there only for their position. */
  isPositional: boolean;
  isRead: boolean;
  isAssigned: boolean;
}

export interface Uses {
  locals: Map<Variable, Local>;
  globalReads: GlobalReference[];
  globalWrites: GlobalReference[];
  /** Such as `table.getn`. */
  fieldsOfGlobals: Index[];
  callees: Set<Expression>;
}

export function collectUses(chunk: Chunk): Uses {
  const usage: Uses = {
    locals: new Map(),
    globalReads: [],
    globalWrites: [],
    fieldsOfGlobals: [],
    callees: new Set(),
  };
  const reads = new Set<Variable>();
  const writes = new Set<Variable>();
  const targets = new Set<Node>();

  const declare = (variables: Variable[], start: number, end: number, isPositional: boolean): void => {
    for (const variable of variables) {
      usage.locals.set(variable, {
        variable,
        scope: { start, end },
        isPositional,
        isRead: false,
        isAssigned: false,
      });
    }
  };
  visitTree(chunk.main, chunk.main.end, (node, parentEnd) => {
    if (node.kind === "LocalDeclaration") declare(node.variables, node.end, parentEnd, false);
    else if (node.kind === "LocalFunction") declare([node.variable], node.start, parentEnd, false);
    else if (node.kind === "Function") declare(node.parameters, node.start, node.end, true);
    else if (node.kind === "NumericFor") declare([node.variable], node.start, node.end, true);
    else if (node.kind === "GenericFor") declare(node.variables, node.start, node.end, true);
    else if (node.kind === "Assignment") for (const target of node.targets) targets.add(target);
    else if (node.kind === "Call") usage.callees.add(node.callee);
    else if (node.kind === "Index" && node.object.kind === "Global") usage.fieldsOfGlobals.push(node);
    else if (node.kind === "Local") (targets.has(node) ? writes : reads).add(node.variable);
    else if (node.kind === "Global" && node.environment === chunk.environment) {
      (targets.has(node) ? usage.globalWrites : usage.globalReads).push(node);
    }
    return node.end;
  });
  for (const local of usage.locals.values()) {
    local.isRead = reads.has(local.variable);
    local.isAssigned = writes.has(local.variable);
  }
  return usage;
}
