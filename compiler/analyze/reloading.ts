import { isReassigned, onlyDefinition, type Binding, type Scopes } from "./bindings.js";
import { isAlias } from "./library-names.js";

export interface SharedVariable {
  binding: Binding;
  /** By the script itself. */
  isAssigned: boolean;
}

/** The top-level variables that functions capture. */
export function findSharedVariables(scopes: Scopes, environment: Binding): SharedVariable[] {
  return [...scopes.bindings.values()]
    .filter((binding) => binding.isChunkLevel && binding.isCaptured && binding !== environment)
    .filter((binding) => !isPartOfCode(scopes, binding))
    .map((binding) => ({ binding, isAssigned: isReassigned(binding) }));
}

/** An alias of a global keeps its fast paths, and a `<const>` that Lua would fold keeps its place in messages. */
function isPartOfCode(scopes: Scopes, binding: Binding): boolean {
  const definition = onlyDefinition(binding);
  if (definition === undefined) return false;
  const isFolded = binding.variable.attribute === "const" && !/^(Table|Function|Call)$/.test(definition.kind);
  return isFolded || isAlias(scopes, definition);
}
