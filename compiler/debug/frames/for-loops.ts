import { evaluation, integer } from "../../tree-builders.js";
import type { GenericFor, NumericFor, Statement, Variable } from "../../tree.js";
import { scoped } from "../variables/nodes.js";
import { followedBy, type FrameContext } from "./context.js";
import type { Expressions } from "./expressions.js";

/** Rewrites the `for` loops of one function. */
export class ForLoops {
  constructor(
    private readonly context: FrameContext,
    private readonly expressions: Expressions,
    /** Rewrites a loop's statements, with its variables in scope. */
    private readonly block: (statements: Statement[], variables: Variable[]) => Statement[],
  ) {}

  numeric(node: NumericFor): Statement {
    const { context, expressions } = this;
    const bounds = expressions.list([node.initial, node.limit, ...(node.step ? [node.step] : [])]);
    if (node.step === undefined) context.timeline.instruction(context.shared.lines.last(node.limit));
    bounds.push(followedBy(bounds.pop()!, context.instruction(node.line, node)));
    const [initial, limit, step] = bounds;
    const { body } = this.turn(node, [node.variable], 3, context.shared.lines.first(node));
    return { ...node, initial, limit, step, body };
  }

  generic(node: GenericFor): Statement[] {
    const { context, expressions } = this;
    const { dialect, lines } = context.shared;
    const given = expressions.list(node.values);
    const start = context.timeline.call(lines.after(node.values.at(-1)!) || node.line);
    context.closers += Number(dialect.closesVariables);
    const firstSlot = context.timeline.freeSlot;
    const { body, end } = this.turn(node, node.variables, dialect.closesVariables ? 4 : 3, node.line);
    context.closers -= Number(dialect.closesVariables);
    const values = [
      context.service("iterate", [...[start, end, firstSlot].map((n) => integer(n, node)), ...given], node),
    ];
    const closing = dialect.closesVariables ? context.statementsFor(lines.last(node), node, "close") : [];
    return [{ ...node, values, body }, ...closing];
  }

  /** The body of a `for`, and the point after it, from which the next turn is a jump back. */
  private turn(
    node: NumericFor | GenericFor,
    variables: Variable[],
    hidden: number,
    line: number,
  ): { body: Statement[]; end: number } {
    const { context } = this;
    const { timeline } = context;
    return timeline.scope(() => {
      for (let count = 0; count < hidden; count++) timeline.declare("(for state)", false);
      timeline.merge();
      const body = scoped(this.block(node.body, variables), node);
      const end = timeline.points.length;
      const step = context.step(node);
      timeline.instruction(line, "call");
      timeline.merge();
      return { body: [body, evaluation(step)], end };
    });
  }
}
