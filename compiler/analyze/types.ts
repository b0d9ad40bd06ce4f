import {
  ADD,
  DIVIDE,
  MULTIPLY,
  POWER,
  SUBTRACT,
  type ArithmeticOperator,
} from "../../runtime/core/operations/operators.js";
import type { Binary, BinaryOperator, Expression, NumericFor, Unary } from "../tree.js";
import type { Binding, Definition, Scopes } from "./bindings.js";
import { FLOAT_FUNCTIONS, libraryName } from "./library-names.js";
import { BITWISE, rangeOf } from "./ranges.js";
import {
  ANY,
  contains,
  FLOAT,
  integerType,
  isAlwaysTruthy,
  isNumeric,
  isSameType,
  join,
  LIKELY_FLOAT,
  UNSET,
  UNSIGNED_32,
  type Range,
  type Type,
} from "./type-lattice.js";

/** A variable that moves by one at a time would need weeks of doing nothing else to get this far. */
const COUNTER_REACH = 2 ** 52 - 2 ** 33;
const SMALL: Range = { low: -(2 ** 32), high: 2 ** 32 };
const COMPARISONS = new Set(["==", "~=", "<", "<=", ">", ">="]);
const FOLDED: Partial<Record<BinaryOperator, ArithmeticOperator>> = {
  "+": ADD,
  "-": SUBTRACT,
  "*": MULTIPLY,
  "/": DIVIDE,
  "^": POWER,
};
/** Rounds of inference after which a range that still grows is given up. */
const PATIENCE = 3;

/** One type per variable, wherever it is read. V8 finds what depends on the flow by itself. */
export class Types {
  private readonly known = new Map<Expression, Type>();

  constructor(
    private readonly scopes: Scopes,
    private readonly integers: boolean,
  ) {}

  /** Starts from the best case for every variable, and widens until nothing changes. */
  inferVariables(): void {
    for (let round = 0, changed = true; changed; round++) {
      changed = false;
      for (const binding of this.scopes.bindings.values()) {
        if (binding.type === ANY) continue;
        this.known.clear();
        let type = this.ofVariable(binding);
        if (isSameType(type, binding.type)) continue;
        if (round > 0) type = join(type, binding.type);
        if (isSameType(type, binding.type)) continue;
        const widens = round >= PATIENCE && type.kind === "integer" && binding.definitions.length > 1;
        if (widens) type = contains(UNSIGNED_32, type as Range) ? integerType(UNSIGNED_32) : ANY;
        binding.type = type;
        changed = true;
      }
    }
    this.known.clear();
  }

  /** Knows no more than Lua itself does, which decides the names in its messages. */
  inferConstants(): void {
    for (const binding of this.scopes.bindings.values())
      binding.type = binding.variable.attribute === "const" ? this.ofVariable(binding) : ANY;
  }

  private ofVariable(binding: Binding): Type {
    const steps = binding.definitions.map((definition) => this.stepOf(binding, definition));
    const joinAll = (keep: (index: number) => boolean): Type =>
      binding.definitions.reduce<Type>(
        (type, next, at) => (keep(at) ? join(type, this.ofDefinition(next)) : type),
        UNSET,
      );
    const base = joinAll((index) => steps[index] === 0);
    if (base.kind !== "integer" || !contains(SMALL, base))
      return join(
        base,
        joinAll((index) => steps[index] !== 0),
      );
    return integerType({
      low: base.low - (steps.includes(-1) ? COUNTER_REACH : 0),
      high: base.high + (steps.includes(1) ? COUNTER_REACH : 0),
    });
  }

  /** 1 or -1 for `x = x + 1` and `x = x - 1`, else 0. */
  private stepOf(binding: Binding, definition: Definition): number {
    if (typeof definition === "string" || definition.kind !== "Binary") return 0;
    const { operator, left, right } = definition;
    if (left.kind !== "Local" || left.variable !== binding.variable) return 0;
    if (right.kind !== "Integer" || right.value !== 1) return 0;
    if (operator === "+") return 1;
    return operator === "-" ? -1 : 0;
  }

  private ofDefinition(definition: Definition): Type {
    if (typeof definition === "string") return definition === "nil" ? { kind: "nil" } : ANY;
    return definition.kind === "NumericFor" ? this.ofLoop(definition) : this.of(definition);
  }

  /** The type of a loop's counter. An integer one has a step of known sign. */
  ofLoop(loop: NumericFor): Type {
    if (!this.integers) return FLOAT;
    const [initial, limit] = [this.of(loop.initial), this.of(loop.limit)];
    const step = loop.step ? this.of(loop.step) : integerType({ low: 1, high: 1 });
    if ([initial, limit, step].includes(UNSET)) return UNSET;
    if (initial.kind !== "integer" || step.kind !== "integer" || (step.low <= 0 && step.high >= 0))
      return ANY;
    const reach = Math.max(step.high, -step.low) === 1 ? COUNTER_REACH : Infinity;
    const { low, high } =
      limit.kind === "integer" ? limit : { low: initial.low - reach, high: initial.high + reach };
    if (step.low > 0) return integerType({ low: initial.low, high: Math.max(initial.high, high) });
    return integerType({ low: Math.min(initial.low, low), high: initial.high });
  }

  /** The type of an expression's first value. */
  of(node: Expression): Type {
    switch (node.kind) {
      case "Nil":
        return { kind: "nil" };
      case "Boolean":
        return { kind: "boolean" };
      case "String":
        return { kind: "string" };
      case "Table":
        return { kind: "table" };
      case "Function":
        return { kind: "function" };
      case "Integer":
        return typeof node.value === "number" ? { kind: "integer", low: node.value, high: node.value } : ANY;
      case "Float":
        return { kind: "float", isCertain: true, constant: node.value };
      case "Local":
        return this.scopes.bindings.get(node.variable)!.type;
      case "Parenthesized":
        return this.of(node.expression);
      case "Sequence":
        return this.of(node.result);
      case "Operation":
        return node.operator.result ? { kind: node.operator.result } : ANY;
      case "Call":
        return !node.method && FLOAT_FUNCTIONS.has(libraryName(this.scopes, node.callee))
          ? LIKELY_FLOAT
          : ANY;
      case "Conditional":
        return join(this.of(node.consequent), this.of(node.alternate));
      case "Logical":
      case "Unary":
      case "Binary": {
        let type = this.known.get(node);
        if (type !== undefined) return type;
        if (node.kind === "Logical") type = this.ofLogical(node.operator, node.left, node.right);
        else type = node.kind === "Unary" ? this.ofUnary(node) : this.ofBinary(node);
        this.known.set(node, type);
        return type;
      }
      default:
        return ANY;
    }
  }

  private ofLogical(operator: "and" | "or", left: Expression, right: Expression): Type {
    const choosesBetween = operator === "or" && left.kind === "Logical" && left.operator === "and";
    const chosen = choosesBetween && isAlwaysTruthy(this.of(left.right)) ? left.right : left;
    return join(this.of(chosen), this.of(right));
  }

  private ofUnary({ operator, operand }: Unary): Type {
    if (operator === "not") return { kind: "boolean" };
    const type = this.of(operand);
    if (type === UNSET) return UNSET;
    if (operator === "#" && type.kind !== "string") return ANY;
    if (operator === "#") return this.integers ? integerType(UNSIGNED_32) : FLOAT;
    if (type.kind === "integer") {
      const offset = operator === "~" ? -1 : 0;
      return integerType({ low: offset - type.high, high: offset - type.low });
    }
    if (operator === "~" || type.kind !== "float") return ANY;
    return type.constant === undefined ? type : { ...FLOAT, constant: -type.constant };
  }

  private fold(operator: BinaryOperator, left: Expression, right: Expression): number | undefined {
    const [first, second] = [this.constantOf(left), this.constantOf(right)];
    return first === undefined || second === undefined ? undefined : FOLDED[operator]?.float(first, second);
  }

  /** The value of a number that takes no evaluating, such as the operands of `2 ^ -53`. */
  private constantOf(node: Expression): number | undefined {
    const { kind } = node.kind === "Unary" ? node.operand : node;
    const type = this.of(node);
    if (!["Integer", "Float", "Local"].includes(kind) && (kind !== "Binary" || type.kind !== "float"))
      return undefined;
    if (type.kind === "integer") return type.low === type.high ? type.low : undefined;
    return type.kind === "float" ? type.constant : undefined;
  }

  private ofBinary({ operator, left, right }: Binary): Type {
    if (COMPARISONS.has(operator)) return { kind: "boolean" };
    const [first, second] = [this.of(left), this.of(right)];
    if (first === UNSET || second === UNSET) return UNSET;
    if (operator === "..") {
      return [first, second].every((type) => type.kind === "string" || isNumeric(type))
        ? { kind: "string" }
        : ANY;
    }
    const makesFloat =
      operator === "/" || operator === "^" || first.kind === "float" || second.kind === "float";
    const constant = makesFloat ? this.fold(operator, left, right) : undefined;
    // In an unboxed variable, NaN is a signal that only the slow path may store.
    if (constant !== undefined && !Number.isNaN(constant)) return { ...FLOAT, constant };
    if (makesFloat && !BITWISE.has(operator))
      return isNumeric(first) && isNumeric(second) ? FLOAT : LIKELY_FLOAT;
    return first.kind === "integer" && second.kind === "integer"
      ? integerType(rangeOf(operator, first, second))
      : ANY;
  }
}
