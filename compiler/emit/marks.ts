import type { Generator, State } from "astring";
import type { CallExpression, Node } from "estree";
import { layout } from "./layout.js";
import type { Output } from "./output.js";
import type { Positions } from "./source-map.js";

/** What lowering adds to a node that should be mapped. */
export interface Origin {
  /** Negative for code that comes from no place in the source. */
  sourceOffset?: number;
  sourceName?: string;
  /** Of a function's block: where its closing brace comes from. V8 stops there when the function returns. */
  closingOffset?: number;
}

export class Marks implements Positions {
  readonly generated: number[] = [];
  readonly original: number[] = [];
  readonly names: (string | undefined)[] = [];

  add(generated: number, original: number, name?: string): void {
    const count = this.generated.length;
    const index = this.generated[count - 1] === generated ? count - 1 : count;
    this.generated[index] = generated;
    this.original[index] = original;
    this.names[index] = name;
  }
}

type Print = (this: Generator, node: Node & Origin, state: State) => void;

/**
 * Wraps the printer so that each node marks where it starts, and hands the position back to its parent where
 * it ends: V8 places a call or an operator at a token in its middle.
 */
export function markingGenerator(output: Output, marks: Marks): Generator {
  let current: number | undefined;
  let callee: Node | undefined;

  function marking(print: Print, type: string): Print {
    const isStatement = /(Statement|Declaration)$/.test(type);
    return function (node, state): void {
      const outer = current;
      const { sourceOffset, sourceName } = node;
      // A variable's node may be shared between its uses, but a stack frame must name the call.
      const own = node === callee && type === "Identifier" ? outer : sourceOffset;
      const offset = own ?? outer;
      const moves = offset !== outer || sourceName !== undefined;
      if (offset !== undefined && (moves || isStatement)) marks.add(output.length, offset, sourceName);
      current = offset;
      if (type === "CallExpression") callee = (node as CallExpression).callee;
      print.call(this, node, state);
      if (node.closingOffset !== undefined) marks.add(output.length - 1, node.closingOffset);
      current = outer;
      if (moves && !isStatement && outer !== undefined) marks.add(output.length, outer);
    };
  }

  const generator: Record<string, Print> = { ...(layout as unknown as Record<string, Print>) };
  for (const [type, print] of Object.entries(generator)) {
    // No literal can fail or be stepped on, and data files hold millions.
    if (type !== "Literal") generator[type] = marking(print, type);
  }
  return generator as unknown as Generator;
}
