import { qualifiedName } from "../../../../runtime/languages/tinscript/model/types.js";
import { addTo } from "../../../lists.js";
import type { Expression } from "../syntax/nodes.js";
import { walk } from "../syntax/walk.js";
import type { Scope, Script } from "./script.js";
import { resultType, returned, typeOf } from "./types.js";

function returnedValues({ body }: Scope): Expression[] {
  const values: Expression[] = [];
  walk(body, (node) => node.kind === "Return" && node.value && values.push(node.value));
  return values;
}

/** Fills `script.loose`. All functions are trusted at first, and one that is found loose has its callers looked at again. */
export function findLooseFunctions(script: Script): void {
  // The runtime cannot convert the result of a call that the debugger has suspended.
  if (script.mode.isDebugged) for (const name of script.definitions.keys()) script.loose.add(name);
  const returns = new Map(script.scopes.map((scope) => [scope, returnedValues(scope)]));
  const callers = new Map<string, Scope[]>();
  for (const [scope, values] of returns) {
    const callees = new Set<string>();
    walk(values, (node) => node.kind === "Call" && callees.add(node.name));
    for (const callee of callees) addTo(callers, callee, scope);
  }
  const pending = [...script.scopes];
  while (pending.length > 0) {
    const scope = pending.pop()!;
    const { signature } = scope.definition!;
    const [name, type] = [qualifiedName(signature), resultType(signature)];
    const fits = (value: Expression): boolean => typeOf(script, scope, returned(value, type)) === type;
    if (script.loose.has(name) || returns.get(scope)!.every(fits)) continue;
    script.loose.add(name);
    for (const caller of callers.get(name) ?? []) pending.push(caller);
  }
}
