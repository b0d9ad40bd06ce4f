import type { Located } from "../../../tree.js";
import type { Tokens } from "../../c-like/syntax/tokens.js";
import { expression } from "./expressions.js";
import type { Assignment, Evaluation, Expression, Place } from "./nodes.js";

export function isAtAssignment({ current }: Tokens): boolean {
  return /^(?:[-+*/%&|^]|<<|>>)?=$/.test(current.kind);
}

function isPlace(node: Expression): node is Place {
  if (node.kind === "Component") return isPlace(node.vector);
  return node.kind === "Name" || node.kind === "Member" || node.kind === "Index";
}

function placeOf(tokens: Tokens, node: Expression): Place {
  if (isPlace(node)) return node;
  return tokens.fail(node, {
    code: "not-assignable",
    message: "this is not something that can be assigned to",
  });
}

// assignment: operator expression
export function assignmentTo(tokens: Tokens, target: Place, first: Located): Assignment {
  const operator = tokens.advance().kind.slice(0, -1);
  const value = expression(tokens);
  if (isAtAssignment(tokens)) {
    tokens.fail(tokens.current, {
      code: "chained-assignment",
      message: "an assignment gives no value",
      hint: "write each as a statement of its own; '==' compares",
    });
  }
  refusePostfix(tokens);
  return { kind: "Assignment", target, operator, value, ...tokens.from(first) };
}

function refusePostfix(tokens: Tokens): void {
  const { kind } = tokens.current;
  if (kind !== "++" && kind !== "--") return;
  if (tokens.current.line > tokens.previous.line) return;
  tokens.fail(tokens.current, {
    code: "postfix-step",
    message: `TinScript has no 'x${kind}'`,
    hint: `write '${kind}x', as a statement of its own`,
  });
}

// action: ('++' | '--') place | expression [assignment]
export function action(tokens: Tokens): Assignment | Evaluation {
  const first = tokens.current;
  if (tokens.accept("++") || tokens.accept("--")) {
    const target = placeOf(tokens, expression(tokens));
    const at = tokens.from(first);
    const value: Expression = { kind: "Literal", type: "int", text: "1", ...at };
    return { kind: "Assignment", target, operator: first.kind[0], value, ...at };
  }
  const value = expression(tokens);
  if (isAtAssignment(tokens)) return assignmentTo(tokens, placeOf(tokens, value), first);
  refusePostfix(tokens);
  return { kind: "Evaluation", value, ...tokens.from(first) };
}
