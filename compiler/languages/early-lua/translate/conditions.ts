import { declaration, reference, string } from "../../../tree-builders.js";
import type { Expression, Statement } from "../../../tree.js";
import { ownWords } from "../syntax/failure.js";
import type { Findings } from "../syntax/parser.js";
import { effect, operation, when } from "./nodes.js";

/** What a chunk does first: it looks at the globals of its `$if`s, and refuses to run if they lead to an error. */
export function conditionPrologue({ conditions, refusals }: Findings, version: string): Statement[] {
  const top = { start: 0, end: 0, line: 1 };
  const answers = [...conditions].map(([name, variable]) =>
    declaration(
      [variable],
      [operation(top, { code: "earlyIsDefined", result: "boolean" }, string(name, top))],
      top,
    ),
  );
  const checks = refusals.map(({ assumed, failure }) => {
    const at = { start: failure.span.start, end: failure.span.end, line: failure.line };
    const tests = assumed.map(([name, isSet]): Expression => {
      const operand = reference(conditions.get(name)!, at);
      return isSet ? operand : { kind: "Unary", operator: "not", operand, ...at };
    });
    const holds = tests.reduce((left, right) => ({
      kind: "Logical",
      operator: "and",
      left,
      right,
      ...at,
    }));
    return when(at, holds, effect(at, "earlyRefuseChunk", string(ownWords(version, failure), at)));
  });
  return [...answers, ...checks];
}
