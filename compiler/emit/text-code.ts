import type { Expression, Statement } from "estree";
import type { ConstantText } from "../needs/constant-texts.js";
import type { SourceFile } from "../source/source-file.js";
import type { Operation } from "../tree.js";
import { declare, literal, name } from "../estree/builders.js";

/** A shorter text is simply written twice. Messages quote only short constants, so none can tell. */
const SHARED_LENGTH = 200;

/**
 * The key under which `load` finds a text. The script still passes the text, since `load` may have been replaced
 * and `debug.getinfo` gives it back, so a long one becomes a variable of the module that both use. This changes the tree.
 */
export function shareText({ text, literal: node }: ConstantText, preamble: Statement[]): Expression {
  if (!node || text.length < SHARED_LENGTH) return literal(text);
  const variable = `$$text${preamble.length}`;
  preamble.push(declare([name(variable), literal(text)]));
  const operation: Partial<Operation> = {
    kind: "Operation",
    operator: { code: () => name(variable) },
    operands: [],
  };
  Object.assign(node, operation);
  return name(variable);
}

/** Maps code that was compiled from a text to where the text stands in `source`, or else to its `load`. */
export function mapIntoSource(
  code: object,
  { text, literal: node, call }: ConstantText,
  source: SourceFile,
): void {
  const inside = node ? source.bytes.slice(node.start, node.end).indexOf(text) : -1;
  const pending = new Set<object>([code]);
  for (const each of pending) {
    const origin = each as { sourceOffset?: number };
    if (origin.sourceOffset !== undefined)
      origin.sourceOffset = inside < 0 ? call.start : node!.start + inside + origin.sourceOffset;
    for (const child of Object.values(each)) if (typeof child === "object" && child) pending.add(child);
  }
}
