import { addTo } from "../lists.js";
import type {
  Call,
  Chunk,
  Expression,
  FunctionExpression,
  GenericFor,
  TableConstructor,
  Variable,
} from "../tree.js";
import type { Binding, Bindings } from "./bindings.js";
import { visitTree } from "./visit.js";

/**
 * How a chunk computes a value from its own module name, as plain JSON. `null` is nil. Besides Lua's operators
 * and the functions of `string`, there are `...` for the name, `either` for alternatives, and `?` for the unknown.
 */
export type Formula =
  string | number | boolean | null | { operator: string; operands: Formula[]; result?: number };

const ownName: Formula = { operator: "...", operands: [] };
const unknown: Formula = { operator: "?", operands: [] };

const operators = new Set(["..", "+", "-", "#", "==", "~=", "not", "and", "or"]);
const stringFunctions = new Set([
  "find",
  "format",
  "gsub",
  "len",
  "lower",
  "match",
  "reverse",
  "sub",
  "upper",
]);

/** In nodes. Variables may be defined by each other, and a spine may be of any length. */
const largestFormula = 500;

export function mentions(formula: Formula, operator: string): boolean {
  if (typeof formula !== "object" || formula === null) return false;
  return formula.operator === operator || formula.operands.some((operand) => mentions(operand, operator));
}

function either(operands: Formula[]): Formula {
  if (operands.length === 0) return unknown;
  return operands.length === 1 ? operands[0] : { operator: "either", operands };
}

/** Traces expressions back through the variables, fields, helper functions and lists that give them their values. */
export class Formulas {
  private readonly ownVarargs = new Set<Expression>();
  /** For each binding, the ways in which it gets a value, in source order. */
  private readonly sources = new Map<Binding, (() => Formula)[]>();
  private readonly calls = new Map<Binding, Call[]>();
  private readonly uses = new Map<Binding, number>();
  /** In `path = path:gsub(...)`, only the sources before that one count for the second `path`. */
  private readonly reading = new Map<Binding, number>();
  private nodesLeft = 0;

  constructor(
    { main }: Chunk,
    private readonly bindings: Bindings,
  ) {
    visitTree(main, 0, (node, depth) => {
      if (node.kind === "Varargs" && depth === 1) this.ownVarargs.add(node);
      else if (node.kind === "LocalDeclaration")
        this.assign(
          node.variables.map((variable) => bindings.local(variable)),
          node.values,
        );
      else if (node.kind === "Assignment")
        this.assign(
          node.targets.map((target) => bindings.find(target)),
          node.values,
        );
      else if (node.kind === "LocalFunction") this.assign([bindings.local(node.variable)], [node.value]);
      else if (node.kind === "GenericFor") this.loop(node);
      else if (node.kind === "Call" && !node.method) this.noteCall(node);
      else if (node.kind === "Local") this.count(bindings.local(node.variable));
      return node.kind === "Function" ? depth + 1 : depth;
    });
  }

  /** Nothing, unless the value depends on the chunk's `...`. */
  of(expression: Expression): Formula | undefined {
    this.nodesLeft = largestFormula;
    const formula = this.trace(expression);
    return mentions(formula, "...") ? formula : undefined;
  }

  private noteCall(node: Call): void {
    const callee = this.bindings.find(node.callee);
    if (callee) addTo(this.calls, callee, node);
  }

  private count(binding: Binding): void {
    this.uses.set(binding, (this.uses.get(binding) ?? 0) + 1);
  }

  private assign(targets: (Binding | undefined)[], values: Expression[]): void {
    targets.forEach((target, index) => {
      if (!target) return;
      addTo(this.sources, target, () => this.item(values, index));
      const value = values[index];
      if (value?.kind === "Function") this.helper(target, value);
    });
  }

  /** `local function part(name) return require(prefix .. name) end` */
  private helper(binding: Binding, { parameters }: FunctionExpression): void {
    parameters.forEach((parameter, index) =>
      this.define(parameter, () => {
        const calls = this.calls.get(binding) ?? [];
        const given = calls.map((call) => this.item(call.arguments, index));
        return either(this.uses.get(binding) === calls.length ? given : [...given, unknown]);
      }),
    );
  }

  /** `for _, name in ipairs { "a", "b" }` */
  private loop({ variables, values: [call] }: GenericFor): void {
    if (variables.length < 2 || call.kind !== "Call" || !/^i?pairs$/.test(this.nameOf(call.callee))) return;
    this.define(variables[1], () => {
      const [list] = call.arguments;
      const items = this.constructorOf(list)?.fields.map(({ value }) => this.trace(value)) ?? [];
      const mayGrow = list?.kind === "Local" && this.uses.get(this.bindings.local(list.variable)) !== 1;
      return either(mayGrow ? [...items, unknown] : items);
    });
  }

  private define(variable: Variable, source: () => Formula): void {
    addTo(this.sources, this.bindings.local(variable), source);
  }

  private valueOf(expression: Expression | undefined): Expression | undefined {
    return expression?.kind === "Local" ? this.bindings.local(expression.variable).onlyValue : expression;
  }

  private constructorOf(expression: Expression | undefined): TableConstructor | undefined {
    const value = this.valueOf(expression);
    return value?.kind === "Table" && !value.packed ? value : undefined;
  }

  /** `select` or `string.match`, also through a local. */
  private nameOf(callee: Expression): string {
    const value = this.valueOf(callee);
    if (value?.kind === "Global") return value.name;
    if (value?.kind !== "Index" || value.key.kind !== "String") return "";
    const owner = this.valueOf(value.object);
    return owner?.kind === "Global" ? `${owner.name}.${value.key.value}` : "";
  }

  /** A value of a list whose last expression may give several. */
  private item(values: Expression[], index: number): Formula {
    const last = values.length - 1;
    if (index <= last) return this.trace(values[index]);
    if (values[last]?.kind === "Call") return this.call(values[last], index - last);
    return values[last]?.kind === "Varargs" ? unknown : null;
  }

  private trace(node: Expression): Formula {
    if (this.nodesLeft-- <= 0) return unknown;
    switch (node.kind) {
      case "Nil":
        return null;
      case "Boolean":
      case "String":
        return node.value;
      case "Integer":
      case "Float":
        return Number.isSafeInteger(node.value) ? Number(node.value) : unknown;
      case "Varargs":
        return this.ownVarargs.has(node) ? ownName : unknown;
      case "Parenthesized":
        return this.trace(node.expression);
      case "Unary":
        return this.operation(node.operator, [node.operand]);
      case "Binary":
      case "Logical":
        return this.operation(node.operator, [node.left, node.right]);
      case "Call":
        return this.call(node, 0);
      default:
        return this.variable(node);
    }
  }

  private operation(operator: string, operands: Expression[]): Formula {
    return operators.has(operator)
      ? { operator, operands: operands.map((each) => this.trace(each)) }
      : unknown;
  }

  private call({ callee, method, arguments: values }: Call, result: number): Formula {
    const name = method ? `string.${method.value}` : this.nameOf(callee);
    const [library, operator] = name.split(".");
    if (library === "string" && stringFunctions.has(operator)) {
      const operands = (method ? [callee, ...values] : values).map((value) => this.trace(value));
      return { operator, operands, result };
    }
    if (name === "assert") return this.item(values, result);
    if (name === "select" && this.item(values, 0) === 1) return this.item(values, result + 1);
    return (name === "tostring" || name === "type") && result === 0
      ? { operator: name, operands: [this.item(values, 0)] }
      : unknown;
  }

  private variable(node: Expression): Formula {
    // `({ ... })[1]`
    if (node.kind === "Index" && node.key.kind !== "String") {
      const [first] = this.constructorOf(node.object)?.fields ?? [];
      return first && !first.key && this.trace(node.key) === 1 ? this.trace(first.value) : unknown;
    }
    const binding = this.bindings.find(node);
    if (!binding) return unknown;
    const outer = this.reading.get(binding);
    const sources = this.sources.get(binding) ?? this.fieldSources(binding);
    const formulas = sources.slice(0, outer).map((source, index) => {
      this.reading.set(binding, index);
      return source();
    });
    if (outer === undefined) this.reading.delete(binding);
    else this.reading.set(binding, outer);
    return either(formulas);
  }

  /** `{ path = ... }` */
  private fieldSources({ definitions }: Binding): (() => Formula)[] {
    return definitions.map(
      ({ value }) =>
        () =>
          value ? this.trace(value) : unknown,
    );
  }
}
