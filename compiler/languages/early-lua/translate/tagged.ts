import type { Traits } from "../../../../runtime/languages/early-lua/model/traits.js";
import { conditional, float, nil, not, operation, place, reference } from "../../../tree-builders.js";
import type { Binary, Call, Expression, FunctionExpression, Statement, Variable } from "../../../tree.js";
import type { Findings } from "../syntax/parser.js";
import { translateConstructor } from "./constructors.js";
import { countingLoop, countsPlainly, tableLoop } from "./loops.js";
import { hidden, IDENTICAL, single } from "./nodes.js";
import * as operators from "./operators.js";
import { type Rewriter, rewriteParts } from "./rewrite.js";

/** The largest constant that Lua 4.0 keeps in an instruction. */
const LARGEST_IMMEDIATE = 2 ** 25 - 1;

function isComparison({ operator }: Binary): boolean {
  return /^[<>=~]/.test(operator);
}

/** Turns the tree as it was written into one that means what it does in Lua 2.2 to 4.0. */
export class TaggedTranslation implements Rewriter {
  /** The locals that change after a function may have copied them. */
  private readonly changing: Set<Variable>;
  /** For a copy of a local that never changes: that local, which the function shares instead. */
  private readonly originals = new Map<Variable, Variable>();

  constructor(
    private readonly traits: Traits,
    private readonly findings: Findings,
  ) {
    this.changing = new Set(findings.assigned);
  }

  block(body: Statement[]): Statement[] {
    return body.map((node) => this.statement(node));
  }

  private statement(node: Statement): Statement {
    const { assigned } = this.findings;
    if (node.kind === "NumericFor" && !countsPlainly(node, assigned)) this.changing.add(node.variable);
    if (node.kind === "GenericFor" && assigned.has(node.variables[0])) this.changing.add(node.variables[1]);
    for (const target of node.kind === "Assignment" ? node.targets : []) {
      if (target.kind !== "Index") continue;
      target.object = operation(operators.WRITING, [this.value(target.object)], target.object);
      target.key = this.value(target.key);
    }
    rewriteParts(node, this);
    if (node.kind === "NumericFor") return countingLoop(node, assigned);
    if (node.kind === "GenericFor") return tableLoop(node, assigned);
    if (node.kind === "Return" && node.values.length === 1 && node.values[0].kind === "Call") {
      // These versions have no tail calls, which shows in the stack and in when it overflows.
      node.values = [{ kind: "Sequence", steps: [], result: node.values[0], ...place(node.values[0]) }];
    }
    return node;
  }

  /** True and false stay JavaScript's here, since nothing but the branch sees them. */
  condition(node: Expression): Expression {
    if (node.kind === "Logical")
      return { ...node, left: this.condition(node.left), right: this.condition(node.right) };
    if (node.kind === "Unary" && node.operator === "not")
      return { ...node, operand: this.condition(node.operand) };
    if (node.kind !== "Binary" || !isComparison(node)) return this.value(node);
    const operands = [this.value(node.left), this.value(node.right)];
    if (node.operator === "==") return operation(IDENTICAL, operands, node);
    if (node.operator === "~=") return not(operation(IDENTICAL, operands, node));
    return operation(operators.ordering(node.operator as operators.Order, this.traits), operands, node);
  }

  private truthValue(node: Expression): Expression {
    return conditional(this.condition(node), float(1, node), nil(node), node);
  }

  value(node: Expression): Expression {
    switch (node.kind) {
      case "Local":
        return { ...node, variable: this.originals.get(node.variable) ?? node.variable };
      case "Index":
        return {
          ...node,
          object: operation(operators.READING, [this.value(node.object)], node.object),
          key: this.value(node.key),
        };
      case "Call":
        return this.call(node);
      case "Function":
        return this.function(node);
      case "Table":
        node.fields = node.fields.map(({ key, value }) => ({
          key: key && this.value(key),
          value: this.value(value),
        }));
        return translateConstructor(node);
      case "Unary":
        return node.operator === "not"
          ? this.truthValue(node)
          : operation(operators.NEGATE, [this.value(node.operand)], node);
      case "Binary":
        return this.binary(node);
      case "Logical":
        return this.logical(node);
      case "Sequence":
        for (const step of node.steps) step.value = this.value(step.value);
        return { ...node, result: this.value(node.result) };
      default:
        return node;
    }
  }

  private logical(node: Extract<Expression, { kind: "Logical" }>): Expression {
    const { operator, left, right } = node;
    if (operator === "and" || left.kind !== "Logical" || left.operator === "or" || left.right.kind !== "Nil")
      return { ...node, left: this.value(left), right: this.value(right) };
    // `a and nil or b` can only give `b`, so messages name that.
    const [test, alternate] = [this.condition(left), single(this.value(right))];
    return conditional(test, left.right, alternate, node);
  }

  private binary(node: Binary): Expression {
    const { traits } = this;
    const { operator, right } = node;
    if (operator === "==" || operator === "~=" || (isComparison(node) && traits.order === "less"))
      return this.truthValue(node);
    if (operator === "..") return this.concat(node);
    const left = this.value(node.left);
    const isImmediate =
      right.kind === "Float" && Number.isInteger(right.value) && Math.abs(right.value) <= LARGEST_IMMEDIATE;
    if (operator === "-" && isImmediate && traits.addsNegatedConstants) {
      return operation(operators.arithmetic("+", traits), [left, float(0 - right.value, right)], node);
    }
    if (operator === "^")
      return operation({ code: "earlyPower", namedOperands: 0 }, [left, this.value(right)], node);
    const custom = isComparison(node)
      ? operators.orderValue(operator as operators.Order, traits)
      : operators.arithmetic(operator as operators.Arithmetic, traits);
    return operation(custom, [left, this.value(right)], node);
  }

  /** A chain to the right is one operation, which joins from its end. */
  private concat(node: Binary): Expression {
    const parts: Expression[] = [];
    let rest: Expression = node;
    for (; rest.kind === "Binary" && rest.operator === ".."; rest = rest.right)
      parts.push(this.value(rest.left));
    parts.push(this.value(rest));
    const code = parts.length === 2 ? "earlyConcat" : "earlyConcatAll";
    return operation({ code, namedOperands: this.traits.namesVariables ? parts.length : 0 }, parts, node);
  }

  private call(node: Call): Expression {
    const { callee: written, method } = node;
    const values = node.arguments.map((value) => this.value(value));
    const passed = this.traits.spreadsArguments ? values : values.map(single);
    const callable = (value: Expression): Expression => operation(operators.CALLABLE, [value], node);
    if (method === undefined) return { ...node, callee: callable(this.value(written)), arguments: passed };
    // No call can change a local of its caller, so one may be read twice.
    const object = this.value(written);
    const variable = object.kind === "Local" ? object.variable : hidden("object", written);
    const subject = operation(operators.READING, [reference(variable, written)], written);
    const found: Expression = { kind: "Index", object: subject, key: method, ...place(node) };
    const callee: Expression =
      object.kind === "Local"
        ? found
        : { kind: "Sequence", steps: [{ variable, value: object }], result: found, ...place(node) };
    return {
      ...node,
      callee: callable(callee),
      method: undefined,
      arguments: [reference(variable, written), ...passed],
    };
  }

  private function(node: FunctionExpression): Expression {
    const steps = (this.findings.copies.get(node) ?? []).flatMap(({ variable, source }) => {
      // Messages name no copy, so it must not be seen to stand for its source.
      const value = operation({ code: ([copied]) => copied }, [source], source);
      if (source.kind !== "Local" || this.changing.has(source.variable)) return { variable, value };
      this.originals.set(variable, source.variable);
      return [];
    });
    node.body = this.block(node.body);
    return steps.length === 0 ? node : { kind: "Sequence", steps, result: node, ...place(node) };
  }
}
