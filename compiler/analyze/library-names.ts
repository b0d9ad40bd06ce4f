import type { Expression } from "../tree.js";
import { onlyDefinition, type Scopes } from "./bindings.js";

/**
 * The library function that an expression probably is, such as `math.floor`, also through aliases and `require`.
 * Only a guess: a script may replace any of them, so compiled code checks the identity.
 */
export function libraryName(scopes: Scopes, node: Expression, depth = 0): string | undefined {
  if (depth > 4) return undefined;
  if (node.kind === "Global") return node.name;
  if (node.kind === "Operation") return node.operator.reads?.library;
  if (node.kind === "Local") {
    const definition = onlyDefinition(scopes.bindings.get(node.variable)!);
    return definition && libraryName(scopes, definition, depth + 1);
  }
  if (node.kind === "Call") {
    const [module] = node.arguments;
    const isRequire = !node.method && libraryName(scopes, node.callee, depth + 1) === "require";
    return isRequire && module?.kind === "String" ? module.value : undefined;
  }
  if (node.kind !== "Index" || node.key.kind !== "String") return undefined;
  const library = libraryName(scopes, node.object, depth + 1);
  return library === "_G" ? node.key.value : library && `${library}.${node.key.value}`;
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
