import { isReassigned, type Binding, type Definition, type Scopes, type Storage } from "./bindings.js";
import { Widths } from "./widths.js";

/** Chooses how each variable is held. With `unboxes`, float arithmetic gets variables of plain doubles. */
export function chooseStorage(scopes: Scopes, unboxes: boolean, widths: Widths): void {
  for (const binding of scopes.bindings.values()) {
    const mayBeWide =
      binding.isHot &&
      binding.variable.attribute !== "close" &&
      !binding.isSynthetic &&
      (!binding.isCaptured || isReassigned(binding));
    binding.storage = mayBeWide && widths.isWideVariable(binding) ? "wide" : storageOf(binding, unboxes);
  }
}

function storageOf(binding: Binding, unboxes: boolean): Storage {
  if (binding.isCaptured) return isReassigned(binding) && !binding.isChunkLevel ? "cell" : "value";
  const { type, definitions } = binding;
  if (!unboxes || !binding.isHot || binding.variable.attribute === "close") return "value";
  if (type.kind === "float" && type.isCertain) return "raw";
  if (type.kind === "float") return binding.arithmeticUses > 0 ? "split" : "value";
  const isComputed = definitions.every(isArithmetic) && binding.arithmeticUses > 1;
  return type.kind === "any" && isComputed && binding.owner.floats > 0 ? "split" : "value";
}

function isArithmetic(definition: Definition): boolean {
  if (typeof definition === "string" || definition.kind !== "Binary") return false;
  const { operator, left, right } = definition;
  return "+-*".includes(operator) && left.kind !== "Integer" && right.kind !== "Integer";
}

const OPERATORS_PER_FLOAT = 25;

/** Whether operands are likely enough to be whole floats, which are boxes, for fast paths to take those too. */
export function isAboutFloats({ functions }: Scopes): boolean {
  let surplus = 0;
  for (const { floats, operators } of functions.values()) surplus += floats * OPERATORS_PER_FLOAT - operators;
  return surplus > 0;
}
