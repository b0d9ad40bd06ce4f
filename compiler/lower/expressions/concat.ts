import type { Js } from "../../estree/builders.js";
import type { Binary, Expression } from "../../tree.js";
import type { Body } from "../context/body.js";
import { Operands } from "../context/operands.js";
import * as js from "../../estree/builders.js";

/** `a .. b .. c` is one operation: Lua evaluates all the operands, then joins them from the right. */
export function lowerConcat(body: Body, node: Binary): Js {
  const parts: Expression[] = [];
  let rest: Expression = node;
  for (; rest.kind === "Binary" && rest.operator === ".."; rest = rest.right) parts.push(rest.left);
  parts.push(rest);

  const { metered, optimize, dialect } = body.chunk.options;
  const slow = (values: Js[]): Js => body.operation("concat", node, body.site(node, parts), values);
  const kinds = parts.map((part) => body.typeOf(part).kind);
  const isProven = kinds.every((kind) => kind === "string" || kind === "integer");
  // Only the helper charges for the new string.
  if (metered || optimize === "off" || !(isProven || body.isInline))
    return slow(parts.map((part) => body.value(part)));

  const operands = new Operands(body);
  const values = parts.map((part) => (isProven ? body.value(part) : operands.now(part)));
  const guards = values.flatMap((value, index) => {
    if (kinds[index] === "string" || kinds[index] === "integer") return [];
    return js.or(
      js.hasType(value, "string"),
      dialect.integers ? body.isInteger(value) : body.call("isPlainInteger", [value]),
    );
  });
  const startsWithText = kinds[0] === "string" || kinds[1] === "string";
  const joined = (startsWithText ? values : [js.literal(""), ...values]).reduce((left, right) =>
    js.binary(left, "+", right),
  );
  return operands.before(js.guarded(guards, joined, () => slow(values)));
}
