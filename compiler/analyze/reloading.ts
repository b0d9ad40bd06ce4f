import { isReassigned, onlyDefinition, type Binding, type Scopes } from "./bindings.js";
import { libraryName } from "./library-names.js";

/**
 * What code does for `state.reload`.
 * - `listed`: it tells the values of its shared variables, which costs a few bytes and no speed.
 * - `reloadable`: a reload can also set them, and redirect its functions.
 */
export type Reloading = "listed" | "reloadable";

export interface SharedVariable {
  binding: Binding;
  /** By the script itself. */
  isAssigned: boolean;
}

/** The top-level variables that functions capture. An alias of a global is left out, to keep its fast paths. */
export function findSharedVariables(scopes: Scopes, environment: Binding): SharedVariable[] {
  const isAlias = (binding: Binding): boolean => {
    const definition = onlyDefinition(binding);
    return definition !== undefined && libraryName(scopes, definition) !== undefined;
  };
  return [...scopes.bindings.values()]
    .filter(
      (binding) => binding.isChunkLevel && binding.isCaptured && binding !== environment && !isAlias(binding),
    )
    .map((binding) => ({ binding, isAssigned: isReassigned(binding) }));
}
