import { isMultiple } from "../../analyze/walk.js";
import { evaluation, integer, place } from "../../tree-builders.js";
import type {
  Assignment,
  AssignmentTarget,
  Expression,
  If,
  LocalDeclaration,
  Return,
  Statement,
  Variable,
} from "../../tree.js";
import { declaredBy, scoped } from "../variables/nodes.js";
import { after, followedBy, type FrameContext } from "./context.js";
import { Expressions } from "./expressions.js";
import { ForLoops } from "./for-loops.js";

/** A function's name, from what it is assigned to. */
function nameOf(node: Expression | undefined): string {
  if (node?.kind === "Local") return node.variable.name;
  if (node?.kind === "Global") return node.name;
  if (node?.kind !== "Index" || node.key.kind !== "String") return "";
  const owner = nameOf(node.object);
  return owner === "" ? node.key.value : `${owner}.${node.key.value}`;
}

/** Whether Lua computes it in the register of the variable that it is for, and so needs no store. */
function goesInPlace({ kind }: Expression): boolean {
  return kind !== "Call" && kind !== "Function" && kind !== "Table" && kind !== "Parenthesized";
}

/** Rewrites the statements of one function. The lines are those of Lua 5.4's instructions. */
export class Statements {
  private readonly expressions: Expressions;
  private readonly loops: ForLoops;

  constructor(private readonly context: FrameContext) {
    this.expressions = new Expressions(context);
    this.loops = new ForLoops(context, this.expressions, (body, variables) => this.block(body, 0, variables));
  }

  /** A function's own block, which ends in a return. */
  body(statements: Statement[], lastLine: number): Statement[] {
    const { context } = this;
    const { node } = context.facts;
    const output =
      statements.at(-1)?.kind === "Label"
        ? [scoped(this.sequence(statements), node)]
        : this.sequence(statements);
    context.timeline.merge();
    const end = context.step(node, context.facts.parent ? node.lastLine : 0);
    context.timeline.instruction(lastLine, "close");
    return statements.at(-1)?.kind === "Return" ? output : [...output, evaluation(end)];
  }

  /**
   * `jump` is the line of a jump that follows the block. Lua sends other jumps straight to its target, so
   * only the way that falls through to it runs it. `received` are the variables of a loop.
   */
  private block(statements: Statement[], jump = 0, received: Variable[] = []): Statement[] {
    const { context } = this;
    const { timeline, closers } = context;
    const { captures, lines } = context.shared;
    const declared = statements.flatMap(declaredBy);
    const closes = [...received, ...declared].some(
      (own) => own.attribute === "close" || captures.captured.has(own),
    );
    const last = statements.at(-1);
    const output = timeline.scope(() => {
      for (const variable of received) context.declare(variable);
      const inner = this.sequence(statements, closes ? 0 : jump);
      if (last === undefined || !closes || /^(Return|Break|Goto)$/.test(last.kind)) return inner;
      const closing = context.statementsFor(lines.last(last), last, "close");
      return last.kind === "Label" ? [scoped(inner, last), ...closing] : [...inner, ...closing];
    });
    context.closers = closers;
    return output;
  }

  private sequence(statements: Statement[], jump = 0): Statement[] {
    const last = statements.findLastIndex(({ kind }) => kind !== "Label");
    const output = statements.flatMap((node, index) => this.statement(node, index === last ? jump : 0));
    return last < 0 ? [...this.context.statementsFor(jump, this.context.facts.node), ...output] : output;
  }

  private statement(node: Statement, jump: number): Statement[] {
    const { context, expressions } = this;
    const { timeline } = context;
    const { lines } = context.shared;
    switch (node.kind) {
      case "Label":
        timeline.merge();
        return [node];
      case "Do":
        return [{ ...node, body: this.block(node.body, jump) }];
      case "If":
        return this.choice(node, jump);
      case "While": {
        timeline.merge();
        const condition = after(
          context.step(node),
          expressions.tested(node.condition, lines.after(node.condition)),
        );
        const body = this.block(node.body, lines.before(node.end - "end".length));
        timeline.merge();
        return [{ ...node, condition, body }];
      }
      case "Repeat": {
        const { closers } = context;
        timeline.merge();
        const loop = timeline.scope(() => {
          const body = this.sequence(node.body);
          const step = context.step(node.condition);
          return {
            ...node,
            body,
            condition: after(step, expressions.tested(node.condition, lines.last(node))),
          };
        });
        context.closers = closers;
        timeline.merge();
        return [loop];
      }
      case "Return":
        return [evaluation(context.step(node)), this.leaving(node)];
      case "Break":
      case "Goto": {
        const step = context.step(node);
        timeline.instruction(node.line, "close");
        return [evaluation(step), node];
      }
      default:
        return [...this.plain(node), ...context.statementsFor(jump, node)];
    }
  }

  /** A statement after which the next one runs. */
  private plain(node: Statement): Statement[] {
    const { context, expressions } = this;
    if (node.kind === "LocalDeclaration") return this.declaration(node);
    if (node.kind === "LocalFunction") {
      context.timeline.temporaries++;
      const step = evaluation(context.step(node));
      context.timeline.instruction(node.value.lastLine);
      context.timeline.temporaries--;
      context.declare(node.variable);
      return [step, { ...node, value: context.shared.define(node.value, node.variable.name) }];
    }
    const step = evaluation(context.step(node));
    if (node.kind === "Assignment") return [step, ...this.assignment(node)];
    if (node.kind === "NumericFor") return [step, this.loops.numeric(node)];
    if (node.kind === "GenericFor") return [step, ...this.loops.generic(node)];
    return [
      step,
      node.kind === "ExpressionStatement"
        ? { ...node, expression: expressions.operand(node.expression) }
        : node,
    ];
  }

  private declaration(node: LocalDeclaration): Statement[] {
    const { context, expressions } = this;
    const { timeline } = context;
    const { captures, lines } = context.shared;
    const { variables } = node;
    const [first] = variables;
    // A front end makes such declarations ahead of the statement that they are for.
    const isHoisted =
      first?.start === node.start && first.end === node.end && node.values[0]?.kind !== "Call";
    const isNil = node.values.every(({ kind }) => kind === "Nil");
    const isFolded = variables.length === 1 && captures.constants.has(first);
    const needsNothing = isFolded || (isNil && timeline.endsInNil);
    timeline.temporaries = Number(node.values[0]?.kind === "Function");
    const step = isHoisted ? [] : [evaluation(context.step(node))];
    const values = node.values.map((value, index) => {
      timeline.temporaries = Math.min(index, variables.length);
      const isSkipped = needsNothing || captures.constants.has(variables[index]);
      return isSkipped ? value : expressions.loaded(value, undefined, variables[index]?.name);
    });
    const last = node.values.at(-1);
    const isShort = values.length < variables.length && !(last && isMultiple(last));
    const filling =
      isShort && !needsNothing ? context.statementsFor(lines.last(node) || node.line, node) : [];
    timeline.endsInNil ||= !isFolded && (isShort || last?.kind === "Nil");
    timeline.temporaries = 0;
    for (const variable of variables) context.declare(variable);
    if (variables.some(({ attribute }) => attribute === "close")) {
      context.closers++;
      filling.push(...context.statementsFor(lines.last(node), node));
    }
    return [...step, { ...node, values }, ...filling];
  }

  private assignment(node: Assignment): Statement[] {
    const { context, expressions } = this;
    const targets = node.targets.map((target): AssignmentTarget =>
      target.kind === "Index" ? expressions.indexParts(target) : expressions.variable(target),
    );
    const values = node.values.map((value, index) => {
      const name = nameOf(node.targets[index]);
      const shown = value.kind === "Function" && value.isMethod ? name.replace(/\.(?=[^.]*$)/, ":") : name;
      return node.values.length === 1
        ? expressions.operand(value, shown)
        : expressions.loaded(value, undefined, shown);
    });
    const [only] = node.values;
    const isInPlace =
      targets.length === 1 &&
      expressions.isAtHand(targets[0]) &&
      !expressions.isAtHand(only) &&
      goesInPlace(only);
    const store = isInPlace ? undefined : context.instruction(node.line, node);
    if (store === undefined) return [{ ...node, targets, values }];
    const last = values.pop()!;
    if (!isMultiple(last) || targets.length === values.length + 1)
      return [{ ...node, targets, values: [...values, followedBy(last, store)] }];
    return [{ ...node, targets, values: [...values, last] }, evaluation(store)];
  }

  private choice(node: If, jump: number): Statement[] {
    const { context, expressions } = this;
    const { timeline } = context;
    const { lines } = context.shared;
    const clauses = node.clauses.map(({ condition, body }, index) => {
      const step = context.step(index === 0 ? node : condition);
      const tested = after(step, expressions.tested(condition, lines.after(condition)));
      const isLast = index === node.clauses.length - 1 && node.otherwise === undefined;
      const [first] = body;
      // The test itself jumps for `then break`.
      const rewritten =
        first?.kind === "Break"
          ? [evaluation(context.step(first)), ...body.slice(0, 1)]
          : this.block(body, isLast ? jump : first ? lines.last(body.at(-1)!) : lines.after(condition));
      timeline.merge();
      return { condition: tested, body: rewritten };
    });
    const otherwise = node.otherwise && this.block(node.otherwise, jump);
    timeline.merge();
    const fallsThrough = otherwise === undefined && node.clauses.at(-1)!.body[0]?.kind === "Break";
    return [{ ...node, clauses, otherwise }, ...context.statementsFor(fallsThrough ? jump : 0, node)];
  }

  private leaving(node: Return): Statement {
    const { context, expressions } = this;
    const { lines } = context.shared;
    const [only] = node.values;
    const line = lines.last(node) || node.line;
    const isSingle = node.values.length === 1;
    if (isSingle && only.kind === "Call" && context.closers === 0 && lines.isLua) {
      const expression = expressions.call(only, "tailCall");
      context.timeline.instruction(line);
      return { ...node, values: [{ kind: "Parenthesized", expression, ...place(only) }] };
    }
    const values = isSingle ? [expressions.operand(only)] : expressions.list(node.values);
    const last = values.pop();
    if (last && isMultiple(last)) {
      const point = integer(context.timeline.call(line), node);
      return { ...node, values: [context.service("leave", [point, ...values, last], node)] };
    }
    const effect = context.instruction(line, node, context.closers > 0 ? "close" : undefined);
    return { ...node, values: last ? [...values, followedBy(last, effect)] : [] };
  }
}
