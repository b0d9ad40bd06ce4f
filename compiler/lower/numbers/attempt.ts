import { asIndex } from "../../analyze/globals.js";
import { libraryName } from "../../analyze/library-names.js";
import { isNumeric, type Range } from "../../analyze/type-lattice.js";
import type { Js } from "../../estree/builders.js";
import type { Call, Expression } from "../../tree.js";
import type { Body } from "../context/body.js";
import { isAtom, isInert, Operands } from "../context/operands.js";
import { isUnboxed } from "../context/variables.js";
import * as js from "../../estree/builders.js";

const NUMERIC_OPERATORS = new Set(["+", "-", "*", "/", "//", "%", "^", "&", "|", "~", "<<", ">>"]);
const MATH_FUNCTIONS = { "math.sqrt": "mathSqrt", "math.floor": "mathFloor", "math.abs": "mathAbs" } as const;

export type MathFunction = (typeof MATH_FUNCTIONS)[keyof typeof MATH_FUNCTIONS];

/** A safe integer, never -0, that an attempt has proved or guarded to be within its range. */
export interface Whole extends Range {
  value: Js;
}

/** Integers, doubles and indexing nest in each other, and reach each other through these. */
export interface Evaluators {
  integer(attempt: Attempt, node: Expression): Whole;
  arrayIndex(attempt: Attempt, node: Expression): Js;
}

/**
 * A try at a whole numeric expression in doubles. Its guards only read and test, so when one fails nothing has
 * happened yet, and helpers evaluate the expression again from the start:
 *
 *     typeof ($1 = p.$x) === "number" && ... ? $1 * $1 + ... : add(site, multiply(site, ...), ...)
 *
 * Operands that could have effects, such as calls, are evaluated once, ahead of both.
 */
export class Attempt {
  readonly guards: Js[] = [];
  /** Whether an operand may be a whole float even where the result may be an integer. */
  takesBoxes = false;
  private readonly made = new Map<string, unknown>();
  private readonly checked = new Set<string>();

  private constructor(
    readonly body: Body,
    private readonly evaluators: Evaluators,
  ) {}

  /** Outside hot code, the attempt is used only if it needs no guard. */
  static lower(
    body: Body,
    evaluators: Evaluators,
    root: Expression,
    fast: (attempt: Attempt) => Js,
    slow: () => Js,
  ): Js {
    const attempt = new Attempt(body, evaluators);
    if (!body.isInline) {
      const value = body.chunk.options.optimize !== "off" && isProven(body, root) ? fast(attempt) : undefined;
      return value !== undefined && attempt.guards.length === 0 ? value : slow();
    }
    const operands = new Operands(body);
    const ahead: Expression[] = [];
    const evaluate = (node: Expression): void => {
      const binding = node.kind === "Local" ? body.binding(node.variable) : undefined;
      if (binding && isUnboxed(binding) && (!binding.isCaptured || binding.owner === body.scope)) return;
      body.evaluated.set(node, operands.late(node));
      ahead.push(node);
    };
    const parts = root.kind === "Binary" ? [root.left, root.right] : partsOf(body, root);
    const isSingle = parts?.every((part) => partsOf(body, part) === undefined) ?? true;
    evaluateEffects(body, parts ?? [root], evaluate, !isSingle);
    const value = fast(attempt);
    const result = js.guarded(attempt.guards, value, () => body.styled("fallback", body.suspends, slow));
    for (const node of ahead) body.evaluated.delete(node);
    return operands.before(result);
  }

  integer(node: Expression): Whole {
    return this.evaluators.integer(this, node);
  }

  arrayIndex(node: Expression): Js {
    return this.evaluators.arrayIndex(this, node);
  }

  /** Adds the guard `test(value)`, and returns something that can be read again for the value. */
  check(value: Js, test: (value: Js, again: Js) => Js, fact?: string): Js {
    if (!isAtom(value)) {
      const temporary = this.body.temporary();
      this.guards.push(test(js.assign(temporary, value), temporary));
      return temporary;
    }
    const key = fact !== undefined && value.type === "Identifier" ? `${fact} ${value.name}` : undefined;
    if (key === undefined || !this.checked.has(key)) this.guards.push(test(value, value));
    if (key !== undefined) this.checked.add(key);
    return value;
  }

  /** What `make` gives, made only once for a variable. */
  once<Made>(variable: Js, make: () => Made): Made {
    if (variable.type !== "Identifier") return make();
    if (!this.made.has(variable.name)) this.made.set(variable.name, make());
    return this.made.get(variable.name) as Made;
  }

  /** Something that can be read more than once for `value`. */
  hold(value: Js): Js {
    return isAtom(value) ? value : this.check(value, (first) => js.sequence([first], js.literal(true)));
  }
}

function isNumericOperator(node: Expression): boolean {
  if (node.kind === "Unary") return node.operator === "-" || node.operator === "~";
  return node.kind === "Binary" && NUMERIC_OPERATORS.has(node.operator);
}

/** The function that a call probably makes, if an attempt can compute it. */
export function mathFunction(body: Body, node: Call): MathFunction | undefined {
  const [argument] = node.arguments;
  if (node.method || node.arguments.length !== 1 || body.chunk.options.optimize !== "speed") return undefined;
  const helper = MATH_FUNCTIONS[libraryName(body.chunk.scopes, node.callee) as keyof typeof MATH_FUNCTIONS];
  return typeof helper === "string" &&
    isReadable(body, node.callee, false) &&
    isReadable(body, argument, true)
    ? helper
    : undefined;
}

/** The operands of a node that an attempt computes itself. */
export function partsOf(body: Body, node: Expression): Expression[] | undefined {
  if (body.evaluated.has(node)) return undefined;
  if (node.kind === "Unary") return isNumericOperator(node) ? [node.operand] : undefined;
  if (node.kind === "Binary") return isNumericOperator(node) ? [node.left, node.right] : undefined;
  return node.kind === "Call" && mathFunction(body, node) ? node.arguments : undefined;
}

/** Whether guards can get an expression's value, in the common case, by reading alone. */
function isReadable(body: Body, node: Expression, allowsItems: boolean): boolean {
  if (body.evaluated.has(node)) return true;
  switch (node.kind) {
    case "Integer":
    case "Float":
    case "Local":
      return true;
    case "Global":
    case "Index": {
      const { object, key } = asIndex(node);
      if (key.kind === "String") return body.chunk.isField(key.value) && isPath(body, object, allowsItems);
      const mayBeItem = allowsItems && ["any", "integer", "float"].includes(body.typeOf(key).kind);
      return mayBeItem && isPath(body, object, true) && isReadable(body, key, true);
    }
    case "Call":
      return mathFunction(body, node) !== undefined;
    default:
      if (node.kind === "Unary" && node.operator === "#") return isPath(body, node.operand, allowsItems);
      return partsOf(body, node)?.every((part) => isReadable(body, part, allowsItems)) ?? false;
  }
}

function isPath(body: Body, node: Expression, allowsItems: boolean): boolean {
  return ["Local", "Global", "Index"].includes(node.kind) && isReadable(body, node, allowsItems);
}

/** Whatever comes before an operand with effects has to be evaluated before it. */
function evaluateEffects(
  body: Body,
  parts: Expression[],
  evaluate: (node: Expression) => void,
  allowsItems: boolean,
): void {
  const last = parts.findLastIndex((part) => !isReadable(body, part, allowsItems));
  if (last < 0) return;
  for (const part of parts.slice(0, last))
    if (part.kind !== "Integer" && part.kind !== "Float") evaluate(part);
  const inner = partsOf(body, parts[last]);
  if (inner === undefined) evaluate(parts[last]);
  else evaluateEffects(body, inner, evaluate, allowsItems);
}

/** Whether every leaf is a literal or a variable that is known to be a number. */
function isProven(body: Body, node: Expression): boolean {
  if (node.kind === "Binary")
    return node.operator !== ".." && isProven(body, node.left) && isProven(body, node.right);
  if (node.kind === "Unary") return isNumericOperator(node) && isProven(body, node.operand);
  return isNumeric(body.typeOf(node)) && isInert(body, node);
}
