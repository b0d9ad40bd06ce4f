import type { Expression, Index } from "../tree.js";
import type { Scopes } from "./bindings.js";
import { isRecordKey } from "./records.js";
import { Types } from "./types.js";

/**
 * The keys that hot code updates with float arithmetic. V8 keeps a field as a bare double only until it holds
 * something else, such as the box of `0.0`, and from then on allocates every float that is stored there.
 */
export function findFloatKeys(scopes: Scopes, types: Types): Set<string> {
  const keys = new Set<string>();
  if (![...scopes.functions.values()].some(({ floats }) => floats > 0)) return keys;
  const isFloat = (node: Expression): boolean => {
    const { kind } = types.of(node);
    if (kind !== "any") return kind === "float";
    if (node.kind === "Index") return keys.has(keyOf(node)!);
    if (node.kind !== "Binary" || !"+-*".includes(node.operator)) return false;
    const isScaled =
      node.operator === "*" && [node.left, node.right].every((side) => types.of(side).kind === "any");
    return isScaled || isFloat(node.left) || isFloat(node.right);
  };
  for (let round = 0; round < 2; round++)
    for (const { object, key, value } of scopes.fieldUpdates)
      if (isRecordKey(key) && readsField(value, object, key) && isFloat(value)) keys.add(key);
  return keys;
}

/** Whether the new value is made from the old. Tables that are made more often than updated would only lose. */
function readsField(node: Expression, object: Expression, key: string): boolean {
  if (node.kind === "Binary")
    return readsField(node.left, object, key) || readsField(node.right, object, key);
  return keyOf(node) === key && isSamePlace((node as Index).object, object);
}

function keyOf(node: Expression): string | undefined {
  return node.kind === "Index" && node.key.kind === "String" ? node.key.value : undefined;
}

/** Computed keys are taken to be equal. */
function isSamePlace(first: Expression, second: Expression): boolean {
  if (first.kind === "Local" && second.kind === "Local") return first.variable === second.variable;
  if (first.kind === "Global" && second.kind === "Global") return first.name === second.name;
  if (first.kind !== "Index" || second.kind !== "Index") return false;
  return keyOf(first) === keyOf(second) && isSamePlace(first.object, second.object);
}
