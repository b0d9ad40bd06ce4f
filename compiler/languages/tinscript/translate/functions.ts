import { declaration, reference, unseen, variable } from "../../../tree-builders.js";
import type { FunctionExpression, Statement, Variable } from "../../../tree.js";
import { functionOf } from "../../c-like/translate/functions.js";
import type { Scope } from "../analyze/script.js";
import { expression } from "./expressions.js";
import { type File, Frame } from "./frame.js";
import { zero } from "./literals.js";
import { block, emptyTables, leave } from "./statements.js";
import { kept } from "./values.js";

/** Its parameters are typed values, after `self` in a method. */
export function translateFunction(file: File, scope: Scope): FunctionExpression {
  const node = scope.definition!;
  const frame = new Frame(file, scope, expression);
  const parameters: Variable[] = node.signature.namespace
    ? [(frame.self = variable("self", node.nameAt))]
    : [];
  const entry: Statement[] = [];
  for (const [name, { type, size, at, isParameter }] of scope.variables) {
    const local = variable(name, at);
    frame.locals.set(name, local);
    // The debugger does not stop at a declaration that spans only its name.
    if (isParameter) {
      const given = variable(name, unseen(at));
      const code = frame.inLocal(kept({ type, code: reference(given, at), isBorrowed: true }));
      parameters.push(code.kind === "Local" ? local : given);
      if (code.kind !== "Local") entry.push(declaration([local], [code], at));
    } else if (type === "hashtable") {
      // All runs of a function share its hashtables.
      const shared = file.hoist(`table ${at.start}`, name, node, () => zero(type, size, at));
      entry.push(declaration([local], [shared], at));
    } else {
      entry.push(declaration([local], [frame.inLocal({ type, code: zero(type, size, at) })], at));
    }
  }
  const end = { start: node.end - 1, end: node.end, line: node.lastLine };
  const ending = scope.body.at(-1)?.kind === "Return" ? [] : leave(frame, undefined, end);
  const body = [...entry, ...emptyTables(frame, node), ...block(frame, scope.body), ...ending];
  return { ...functionOf(parameters, body, node), isMethod: frame.self !== undefined };
}
