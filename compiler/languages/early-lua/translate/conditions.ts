import type { Expression, Statement } from "../../../tree.js";
import { ownWords } from "../syntax/failure.js";
import type { Findings } from "../syntax/parser.js";
import { declaration, effect, local, operation, text, when } from "./nodes.js";

/** What a chunk does first: it looks at the globals of its `$if`s, and refuses to run if they lead to an error. */
export function conditionPrologue({ conditions, refusals }: Findings, version: string): Statement[] {
  const top = { start: 0, end: 0, line: 1 };
  const answers = [...conditions].map(([name, variable]) =>
    declaration(
      top,
      [variable],
      [operation(top, { code: "earlyIsDefined", result: "boolean" }, text(top, name))],
    ),
  );
  const checks = refusals.map(({ assumed, failure }) => {
    const place = { ...failure.span, line: failure.line };
    const tests = assumed.map(([name, isSet]): Expression => {
      const operand = local(place, conditions.get(name)!);
      return isSet ? operand : { kind: "Unary", operator: "not", operand, ...place };
    });
    const holds = tests.reduce((left, right) => ({
      kind: "Logical",
      operator: "and",
      left,
      right,
      ...place,
    }));
    return when(place, holds, effect(place, "earlyRefuseChunk", text(place, ownWords(version, failure))));
  });
  return [...answers, ...checks];
}
