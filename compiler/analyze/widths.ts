import type { Binary, Expression, Unary } from "../tree.js";
import { onlyDefinition, type Binding, type Scopes } from "./bindings.js";
import { BITWISE } from "./ranges.js";
import { Types } from "./types.js";

/**
 * Guesses how many bits the integers of an expression take. One that is likely to pass 53 would be a bigint, which
 * V8 allocates, so it is computed as two halves. A wrong guess costs only time.
 */

const FULL = 64;
const SAFE = 53;
/** What an unknown integer is taken to have, outside a function that is plainly about 64 bits. */
const USUAL = 32;
/** A smaller factor is as likely to scale a float or to read digits. */
const HASH_FACTOR = 2 ** 16;
const MOST_ROUNDS = 12;

/** Whether the halves of the result follow from those of the operands. */
export function splitsInHalves(node: Expression): node is Binary | Unary {
  if (node.kind === "Unary") return node.operator === "~" || node.operator === "-";
  return node.kind === "Binary" && (BITWISE.has(node.operator) || "+-*".includes(node.operator));
}

export class Widths {
  private readonly variables = new Map<Binding, number>();
  /** The bitwise operators of the functions that are plainly about 64 bits. */
  private readonly wideOperators = new Set<Expression>();
  private readonly wideOperands = new Set<Expression>();
  private readonly bitwiseVariables = new Set<Binding>();
  private readonly known = new Map<Expression, number>();

  constructor(
    private readonly scopes: Scopes,
    private readonly types: Types,
  ) {}

  infer(): void {
    for (const { bitOperations } of this.scopes.functions.values()) {
      const isWide = bitOperations.some((node) => this.showsWidth(node));
      for (const node of isWide ? bitOperations : []) {
        this.wideOperators.add(node);
        this.noteOperands(node);
      }
      for (const node of bitOperations.flatMap(operandsOf))
        if (node.kind === "Local") this.bitwiseVariables.add(this.scopes.bindings.get(node.variable)!);
    }
    const open = [...this.scopes.bindings.values()].filter(({ type }) => type.kind === "any");
    for (let round = 0, changed = true; changed && round < MOST_ROUNDS; round++) {
      changed = false;
      for (const binding of open) changed = this.widen(binding) || changed;
    }
    this.known.clear();
  }

  private noteOperands(node: Expression): void {
    if (splitsInHalves(node)) for (const operand of operandsOf(node)) this.noteOperands(operand);
    else if (this.types.of(node).kind === "any") this.wideOperands.add(node);
  }

  /** Whether a value that is only read, somewhere in a bitwise expression, may well be a bigint. */
  isWideOperand(node: Expression): boolean {
    return this.wideOperands.has(node) || (node.kind === "Local" && this.isWide(node));
  }

  private widen(binding: Binding): boolean {
    const before = this.variables.get(binding) ?? USUAL;
    let width = before;
    for (const definition of before > SAFE ? [] : binding.definitions) {
      if (typeof definition === "string" || definition.kind === "NumericFor") continue;
      if (definition.kind === "Local" || splitsInHalves(definition))
        width = Math.max(width, this.of(definition));
    }
    if (width === before) return false;
    this.variables.set(binding, width);
    this.known.clear();
    return true;
  }

  isWideVariable(binding: Binding): boolean {
    return (this.variables.get(binding) ?? 0) > SAFE;
  }

  isWide(node: Expression): boolean {
    return this.of(node) > SAFE;
  }

  /** Whether an operand is wide, even if the result is not. */
  hasWideOperand(node: Binary | Unary): boolean {
    return operandsOf(node).some((operand) => this.ofOperand(node, operand) > SAFE);
  }

  /** The integer that an expression always is. */
  constantOf(node: Expression): bigint | undefined {
    if (node.kind === "Integer") return BigInt(node.value);
    const type = this.types.of(node);
    if (type.kind === "integer")
      return type.low === type.high && isFolded(node) ? BigInt(type.low) : undefined;
    const definition = node.kind === "Local" && onlyDefinition(this.scopes.bindings.get(node.variable)!);
    return definition && definition.kind === "Integer" ? BigInt(definition.value) : undefined;
  }

  /** A shift by half a word or more, a rotation, or a mask of more than 32 bits. */
  private showsWidth(node: Binary | Unary): boolean {
    if (node.kind !== "Binary") return false;
    const [left, right] = [node.left, node.right].map((side) => this.constantOf(side));
    if (node.operator !== "<<" && node.operator !== ">>")
      return [left, right].some((value) => value !== undefined && bitsOf(value) > USUAL + 8);
    const count = node.right;
    if (count.kind === "Binary" && count.operator === "-" && this.constantOf(count.left) === 64n) return true;
    return left === undefined && right !== undefined && right >= 32n;
  }

  private of(node: Expression): number {
    const constant = this.constantOf(node);
    if (constant !== undefined) return bitsOf(constant);
    const type = this.types.of(node);
    if (type.kind !== "any") return type.kind === "integer" ? Math.min(bitsOf(BigInt(type.high)), USUAL) : 0;
    if (node.kind === "Local") return this.variables.get(this.scopes.bindings.get(node.variable)!) ?? USUAL;
    if (!splitsInHalves(node)) return USUAL;
    let width = this.known.get(node);
    if (width === undefined) this.known.set(node, (width = Math.min(this.ofOperator(node), FULL)));
    return width;
  }

  private ofOperand(parent: Expression, node: Expression): number {
    const isCount = parent.kind === "Binary" && parent.right === node && /<<|>>/.test(parent.operator);
    const isOpaque =
      !splitsInHalves(node) && this.types.of(node).kind === "any" && this.constantOf(node) === undefined;
    if (isCount) return 0;
    return isOpaque && this.wideOperators.has(parent) ? FULL : this.of(node);
  }

  private ofOperator(node: Binary | Unary): number {
    if (node.kind === "Unary") return this.ofOperand(node, node.operand);
    const [left, right] = [this.ofOperand(node, node.left), this.ofOperand(node, node.right)];
    const count = Number(
      this.constantOf(node.right) ?? (node.operator === "<<" && this.wideOperators.has(node) ? FULL : 0),
    );
    switch (node.operator) {
      case "&":
        return Math.min(left, right);
      case "<<":
        return left + count;
      case ">>":
        return Math.max(left - count, 0);
      case "*":
        return this.grows(node.left, node.right) || this.grows(node.right, node.left)
          ? left + right
          : Math.max(left, right);
      default:
        return Math.max(left, right);
    }
  }

  /** Whether a product looks like a step of a hash or a generator. */
  private grows(value: Expression, factor: Expression): boolean {
    const constant = this.constantOf(factor);
    if (constant === undefined || this.types.of(value).kind !== "any") return false;
    if (bitsOf(constant) > USUAL && constant % 1000n !== 0n) return true;
    const isMixed =
      value.kind === "Local"
        ? this.bitwiseVariables.has(this.scopes.bindings.get(value.variable)!)
        : value.kind === "Binary" && BITWISE.has(value.operator);
    return constant % 2n !== 0n && (isMixed || constant > HASH_FACTOR);
  }
}

function operandsOf(node: Binary | Unary): Expression[] {
  return node.kind === "Unary" ? [node.operand] : [node.left, node.right];
}

function isFolded(node: Expression): boolean {
  return (
    node.kind === "Integer" ||
    node.kind === "Local" ||
    (splitsInHalves(node) && operandsOf(node).every(isFolded))
  );
}

function bitsOf(value: bigint): number {
  return (value < 0n ? -value : value).toString(2).length;
}
