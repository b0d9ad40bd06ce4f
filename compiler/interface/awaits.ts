import type { Node } from "../analyze/walk.js";
import type { Call, Chunk, Expression } from "../tree.js";
import { visitTree } from "./visit.js";

/**
 * Whether a module's top level may await. Such a module cannot be bundled as a classic script or loaded by
 * `require()`, so it takes a chain of calls that the source shows. Functions go by their last name: `:name` for a
 * local, `.name` for a field or method, and `name` for a global.
 */

/** For each name, the names that a function of that name calls or stands for. It survives JSON. */
export type Awaits = [name: string, callees: string[]][];

const TOP_LEVEL = "";
const RESULT = "()";
const AWAIT = ".await";
/** These call the functions that they are given before they return, or as good as. */
const CALLS_ARGUMENTS = /^(:?x?pcall|\.(wrap|create|gsub|sort))$/;

function nameOf(node: Expression | undefined): string | undefined {
  if (node?.kind === "Local") return `:${node.variable.name}`;
  if (node?.kind === "Global") return node.name;
  if (node?.kind === "Index") return node.key.kind === "String" ? `.${node.key.value}` : undefined;
  return node?.kind === "Call" && nameOf(node.callee.kind === "Call" ? undefined : node.callee) === "require"
    ? RESULT
    : undefined;
}

export function findAwaits({ main }: Chunk): Awaits {
  const calls = new Map<string, Set<string>>();
  /** The name whose calls those in a function's body are. */
  const owners = new Map<Node, string>([[main, TOP_LEVEL]]);

  function link(name: string | undefined, value: Expression | undefined): void {
    const callee = nameOf(value);
    if (name === undefined || (callee === undefined && value?.kind !== "Function")) return;
    if (!calls.has(name)) calls.set(name, new Set());
    if (callee === undefined) owners.set(value!, name);
    else calls.get(name)!.add(callee);
  }

  function linkCall(owner: string, call: Call): void {
    const { callee, method } = call;
    const target: Expression = method ? { ...call, kind: "Index", object: callee, key: method } : callee;
    link(owner, target);
    if (CALLS_ARGUMENTS.test(nameOf(target) ?? ""))
      for (const argument of call.arguments) link(owner, argument);
  }

  visitTree<string | undefined>(main, undefined, (node, owner) => {
    if (node.kind === "Function") return owners.get(node);
    if (node.kind === "Call" && owner !== undefined) linkCall(owner, node);
    else if (node.kind === "LocalFunction") link(`:${node.variable.name}`, node.value);
    else if (node.kind === "LocalDeclaration")
      node.variables.forEach(({ name }, at) => link(`:${name}`, node.values[at]));
    else if (node.kind === "Assignment")
      node.targets.forEach((target, at) => link(nameOf(target), node.values[at]));
    else if (node.kind === "Return" && owner === TOP_LEVEL) link(RESULT, node.values[0]);
    else if (node.kind === "Table") {
      for (const { key, value } of node.fields) if (key?.kind === "String") link(`.${key.value}`, value);
    }
    return owner;
  });
  return [...calls].map(([name, callees]) => [name, [...callees]]);
}

/** `scripts` are a module and all that it requires. */
export function awaitsAtTopLevel(scripts: Awaits[]): boolean {
  const calls = new Map<string, string[]>();
  scripts.forEach((script, index) => {
    const qualified = (name: string): string => (name[0] === ":" ? index + name : name);
    for (const [name, callees] of script) {
      calls.set(qualified(name), (calls.get(qualified(name)) ?? []).concat(callees.map(qualified)));
    }
  });
  const reached = new Set([TOP_LEVEL]);
  for (const name of reached) for (const callee of calls.get(name) ?? []) reached.add(callee);
  // Promises that are written in Lua have an `await` of their own, which does not call another.
  return reached.has(AWAIT) && (calls.get(AWAIT)?.includes(AWAIT) ?? true);
}
