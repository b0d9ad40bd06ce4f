import { declaration, logical, operation, reference, string, when } from "../../../tree-builders.js";
import type { Expression, Statement } from "../../../tree.js";
import { ownWords } from "../syntax/failure.js";
import type { Findings } from "../syntax/parser.js";
import { effect } from "./nodes.js";

/** What a chunk does first: it looks at the globals of its `$if`s, and refuses to run if they lead to an error. */
export function conditionPrologue({ conditions, refusals }: Findings, version: string): Statement[] {
  const top = { start: 0, end: 0, line: 1 };
  const answers = [...conditions].map(([name, variable]) =>
    declaration(
      [variable],
      [operation({ code: "earlyIsDefined", result: "boolean" }, [string(name, top)], top)],
      top,
    ),
  );
  const checks = refusals.map(({ assumed, failure }) => {
    const at = { start: failure.span.start, end: failure.span.end, line: failure.line };
    const tests = assumed.map(([name, isSet]): Expression => {
      const operand = reference(conditions.get(name)!, at);
      return isSet ? operand : { kind: "Unary", operator: "not", operand, ...at };
    });
    const holds = tests.reduce((left, right) => logical(left, "and", right, at));
    return when(holds, [effect("earlyRefuseChunk", [string(ownWords(version, failure), at)], at)], at);
  });
  return [...answers, ...checks];
}
