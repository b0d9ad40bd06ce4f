import { isMultiple } from "../../analyze/walk.js";
import type { Js } from "../../estree/builders.js";
import { newCell } from "../../languages/c-like/translate/cells.js";
import {
  assign,
  declaration,
  evaluation,
  field,
  nil,
  place,
  reference,
  variable,
  written,
} from "../../tree-builders.js";
import type {
  Assignment,
  AssignmentTarget,
  Call,
  Expression,
  FunctionExpression,
  Index,
  LocalDeclaration,
  LocalFunction,
  Located,
  Statement,
  Variable,
} from "../../tree.js";
import type { Captures, FunctionFacts } from "./captures.js";
import { Homes } from "./homes.js";
import { declaredBy, isLiteral, mapOperands, scoped, using } from "./nodes.js";

export interface Plan {
  captures: Captures;
  /** The locals that live in frames. */
  slots: ReadonlyMap<Variable, number>;
  /** Whether messages are to name the variables. */
  hasNames: boolean;
  /** Makes a closure of a function whose variables have moved. Its body must be able to read `facts.cells`. */
  closure(facts: FunctionFacts, node: FunctionExpression, cells: Expression): Expression;
  /** Where closures have no cells: does the same for one that is already made, and so may call itself by its name. */
  mark?(facts: FunctionFacts, closure: Expression): Expression;
}

/** A copy of a function in which each variable is read and written at its home. */
export function relocate(plan: Plan, node: FunctionExpression): FunctionExpression {
  return new Relocation(plan, plan.captures.factsOf(node)).definition(node);
}

/** Whether evaluating it runs no code. */
function isAtRest(node: Expression): boolean {
  return node.kind === "Local" || isLiteral(node);
}

class Relocation {
  private readonly homes: Homes;

  constructor(
    private readonly plan: Plan,
    facts: FunctionFacts,
  ) {
    this.homes = new Homes(plan.captures, plan.slots, facts, plan.hasNames);
  }

  definition(node: FunctionExpression): FunctionExpression {
    const table = node.varargTable;
    const { variables, moves } = this.receive(
      [...node.parameters, ...(table ? [table.variable] : [])],
      node,
      true,
    );
    const varargTable = table && { ...table, variable: variables.pop()! };
    const body = node.body.flatMap((statement) => [
      ...[this.statement(statement)].flat(),
      ...declaredBy(statement).flatMap((declared) => this.homes.share(declared, statement)),
    ]);
    return { ...node, parameters: variables, varargTable, body: [...moves, ...body] };
  }

  /**
   * For variables that a statement must declare in the usual way: stand-ins, and the statements that move
   * their values home. With `clears`, no stand-in keeps its value from being collected.
   */
  private receive(
    declared: Variable[],
    at: Located,
    clears = false,
  ): { variables: Variable[]; moves: Statement[] } {
    const moves: Statement[] = [];
    const variables = declared.map((original) => {
      if (!this.homes.isMoved(original)) return original;
      const standIn = reference({ ...original }, at);
      moves.push(this.homes.declare(original, standIn, at));
      const isStillRead = original.attribute || original === this.homes.facts.node.varargTable?.variable;
      if (clears && !isStillRead) moves.push(assign({ ...standIn }, nil(at), at));
      return standIn.variable;
    });
    return { variables, moves };
  }

  private readonly value = (node: Expression): Expression => {
    const { homes, plan } = this;
    switch (node.kind) {
      case "Local":
        return homes.isMoved(node.variable) ? homes.read(node.variable, node) : node;
      case "Global":
        return homes.isMoved(node.environment)
          ? field(homes.read(node.environment, node), node.name, node)
          : node;
      case "Function": {
        const facts = plan.captures.factsOf(node);
        return plan.closure(facts, relocate(plan, node), homes.cellsFor(facts));
      }
      case "Sequence": {
        const steps = node.steps.map((step) => {
          const value = this.value(step.value);
          return { variable: step.variable, value: homes.isMoved(step.variable) ? newCell(value) : value };
        });
        return { ...node, steps, result: this.value(node.result) };
      }
      case "Call": {
        const reads = node.method ? undefined : plan.captures.collector(node.callee, homes.facts);
        if (reads === undefined) break;
        const call = mapOperands(node, this.value) as Call;
        const operator = { code: ([callee]: Js[]) => callee, reads };
        return {
          ...call,
          callee: { kind: "Operation", operator, operands: [call.callee], ...place(node.callee) },
        };
      }
      case "Binary":
        if (node.operator === ".." || !this.waitsFor(node.left, node.right)) break;
        return using(this.value(node.right), (right) => ({ ...node, left: this.value(node.left), right }));
      case "Index":
        if (!this.waitsFor(node.object, node.key)) break;
        return using(this.value(node.key), (key) => ({ ...node, object: this.value(node.object), key }));
      default:
    }
    return mapOperands(node, this.value);
  };

  private waitsFor(first: Expression, second: Expression): boolean {
    return this.homes.isReadLate(first) && !isAtRest(second);
  }

  private block(statements: Statement[]): Statement[] {
    return statements.flatMap((node) => this.statement(node));
  }

  private statement(node: Statement): Statement | Statement[] {
    const { value, homes } = this;
    switch (node.kind) {
      case "LocalDeclaration":
        return this.declaration(node);
      case "LocalFunction":
        if (!homes.isMoved(node.variable)) return this.plainFunction(node);
        return [
          homes.declare(node.variable, nil(node), node),
          homes.write(node.variable, value(node.value), node),
        ];
      case "Assignment":
        return this.assignment(node);
      case "ExpressionStatement":
        return { ...node, expression: value(node.expression) };
      case "Do":
        return { ...node, body: this.block(node.body) };
      case "If": {
        const clauses = node.clauses.map(({ condition, body }) => ({
          condition: value(condition),
          body: this.block(body),
        }));
        return { ...node, clauses, otherwise: node.otherwise && this.block(node.otherwise) };
      }
      case "While":
      case "Repeat":
        return { ...node, condition: value(node.condition), body: this.block(node.body) };
      case "NumericFor": {
        const { variables, moves } = this.receive([node.variable], node);
        const bounds = {
          initial: value(node.initial),
          limit: value(node.limit),
          step: node.step && value(node.step),
        };
        return { ...node, ...bounds, variable: variables[0], body: [...moves, ...this.block(node.body)] };
      }
      case "GenericFor": {
        const { variables, moves } = this.receive(node.variables, node);
        return {
          ...node,
          variables,
          values: node.values.map(value),
          body: [...moves, ...this.block(node.body)],
        };
      }
      case "Return":
        return { ...node, values: node.values.map(value) };
      default:
        return node;
    }
  }

  private plainFunction(node: LocalFunction): Statement[] {
    const { captures, mark } = this.plan;
    if (mark === undefined) return [declaration([node.variable], [this.value(node.value)], node)];
    const marked = mark(captures.factsOf(node.value), reference(node.variable, node));
    return [{ ...node, value: relocate(this.plan, node.value) }, evaluation(marked)];
  }

  private declaration(node: LocalDeclaration): Statement | Statement[] {
    const { homes } = this;
    const values = node.values.map(this.value);
    if (!node.variables.some((declared) => homes.isMoved(declared))) return { ...node, values };
    const last = values.at(-1);
    const expands = values.length < node.variables.length && last !== undefined && isMultiple(last);
    if (
      expands ||
      values.length > node.variables.length ||
      node.variables.some(({ attribute }) => attribute)
    ) {
      const { variables, moves } = this.receive(node.variables, node, true);
      return [{ ...node, variables, values }, ...moves];
    }
    return node.variables.map((declared, index) => homes.declare(declared, values[index] ?? nil(node), node));
  }

  private assignment(node: Assignment): Statement {
    const { homes } = this;
    const values = node.values.map(this.value);
    const isSingle = node.targets.length === 1 && values.length === 1;
    const [first] = node.targets;
    if (isSingle && first.kind === "Local" && homes.isMoved(first.variable))
      return homes.write(first.variable, values[0], node);
    if (isSingle && first.kind === "Index" && this.storesLate(first, node.values[0]))
      return this.lateStore(first, values[0], node);
    const standIns: Variable[] = [];
    const stores: Statement[] = [];
    const targets = node.targets.map((target) => {
      if (target.kind !== "Local" || !homes.isMoved(target.variable)) return this.target(target);
      const standIn = variable("assigned", target);
      standIns.push(standIn);
      stores.unshift(homes.write(target.variable, reference(standIn, target), node));
      return reference(standIn, target);
    });
    const rewritten = { ...node, targets, values };
    return stores.length === 0
      ? rewritten
      : scoped([declaration(standIns, [], node), rewritten, ...stores], node);
  }

  /** A store to a named field of an upvalue reads that late too. */
  private storesLate({ object, key }: Index, value: Expression): boolean {
    const mayChange =
      object.kind === "Local" &&
      this.homes.isMoved(object.variable) &&
      this.plan.captures.assigned.has(object.variable);
    return (
      this.waitsFor(object, value) ||
      this.waitsFor(key, value) ||
      (mayChange && key.kind === "String" && !isAtRest(value))
    );
  }

  private lateStore(target: Index, value: Expression, at: Located): Statement {
    const early: Statement[] = [];
    const hold = (part: Expression): Expression => {
      const held = variable("held", part);
      early.push(declaration([held], [part], at));
      // As an operation it has no name, which would be wrong in a message.
      return written(([code]) => code, [reference(held, part)], part);
    };
    const late = mapOperands(target, (part) => (isAtRest(part) ? this.value(part) : hold(this.value(part))));
    const store = assign(late as Index, hold(value), at);
    return scoped([...early, store], at);
  }

  private target(node: AssignmentTarget): AssignmentTarget {
    return (node.kind === "Index" ? mapOperands(node, this.value) : this.value(node)) as AssignmentTarget;
  }
}
