import { standardGlobals } from "../standard-globals.js";
import type { Expression } from "../tree.js";
import { onlyDefinition, type Definition, type Scopes } from "./bindings.js";

/**
 * The library function that an expression probably is, such as `math.floor`, also through aliases and `require`.
 * Only a guess: a script may replace any of them, so compiled code checks the identity.
 */
export function libraryName(scopes: Scopes, node: Expression, depth = 0): string | undefined {
  if (depth > 6) return undefined;
  if (node.kind === "Global") {
    const aliased = standardGlobals.has(node.name) ? undefined : scopes.globalValues.get(node.name);
    return (aliased && likeliest(scopes, [aliased], depth)) ?? node.name;
  }
  if (node.kind === "Operation") return node.operator.reads?.library;
  if (node.kind === "Local") {
    const { definitions } = scopes.bindings.get(node.variable)!;
    return likeliest(scopes, definitions.length > MOST_DEFINITIONS ? [] : definitions, depth);
  }
  // As in `compat and compat.ipairs or ipairs`, and `unpack or table.unpack`.
  if (node.kind === "Logical")
    return likeliest(scopes, node.operator === "or" ? [node.right, node.left] : [node.right], depth);
  if (node.kind === "Call") {
    const [module] = node.arguments;
    const isRequire = !node.method && libraryName(scopes, node.callee, depth + 1) === "require";
    return isRequire && module?.kind === "String" ? module.value : undefined;
  }
  if (node.kind !== "Index" || node.key.kind !== "String") return undefined;
  const library = libraryName(scopes, node.object, depth + 1);
  return library === "_G" ? node.key.value : library && `${library}.${node.key.value}`;
}

const MOST_DEFINITIONS = 3;

/** The first that is in the standard library. */
function likeliest(scopes: Scopes, candidates: Definition[], depth: number): string | undefined {
  for (const candidate of candidates) {
    if (typeof candidate === "string" || candidate.kind === "NumericFor") continue;
    const name = libraryName(scopes, candidate, depth + candidates.length);
    if (name !== undefined && standardGlobals.has(name.split(".")[0])) return name;
  }
  return undefined;
}

/** Whether an expression only names a global, a module or a field of those. */
export function isAlias(scopes: Scopes, node: Expression): boolean {
  if (node.kind === "Index") return node.key.kind === "String" && isAlias(scopes, node.object);
  if (node.kind !== "Local") return node.kind !== "Logical" && libraryName(scopes, node) !== undefined;
  const definition = onlyDefinition(scopes.bindings.get(node.variable)!);
  return definition !== undefined && isAlias(scopes, definition);
}

/** Functions of one number that give a float, computed exactly as the `Math` function of the same name does. */
export const FLOAT_FUNCTIONS: ReadonlySet<string | undefined> = new Set(["math.sqrt"]);

/** Whether a call is probably of `collectgarbage`, or of a local function that calls it. */
export function asksForCollection(scopes: Scopes, node: Expression): boolean {
  if (node.kind !== "Call" || node.method) return false;
  const { callee } = node;
  const definition = callee.kind === "Local" && onlyDefinition(scopes.bindings.get(callee.variable)!);
  return definition && definition.kind === "Function"
    ? scopes.functions.get(definition)!.calledNames.has("collectgarbage")
    : libraryName(scopes, callee) === "collectgarbage";
}
