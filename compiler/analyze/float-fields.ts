import type { Expression } from "../tree.js";
import type { Scopes } from "./bindings.js";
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
    if (node.kind === "Index") return node.key.kind === "String" && keys.has(node.key.value);
    if (node.kind !== "Binary" || !"+-*".includes(node.operator)) return false;
    const isScaled =
      node.operator === "*" && [node.left, node.right].every((side) => types.of(side).kind === "any");
    return isScaled || isFloat(node.left) || isFloat(node.right);
  };
  for (let round = 0; round < 2; round++)
    for (const { key, value } of scopes.fieldUpdates)
      if (/^[A-Za-z]\w{0,63}$/.test(key) && readsKey(value, key) && isFloat(value)) keys.add(key);
  return keys;
}

/** Whether the new value is made from the old. Tables that are made more often than updated would only lose. */
function readsKey(node: Expression, key: string): boolean {
  if (node.kind === "Binary") return readsKey(node.left, key) || readsKey(node.right, key);
  return node.kind === "Index" && node.key.kind === "String" && node.key.value === key;
}

const OPERATORS_PER_FLOAT = 25;

/** Whether operands are likely enough to be whole floats, which are boxes, for fast paths to take those too. */
export function isAboutFloats({ functions }: Scopes): boolean {
  let surplus = 0;
  for (const { floats, operators } of functions.values()) surplus += floats * OPERATORS_PER_FLOAT - operators;
  return surplus > 0;
}
