import type { Chunk, Expression, Variable } from "../tree.js";
import { visitTree } from "./visit.js";

export interface Definition {
  value: Expression | undefined;
  /** Where the statement or table field starts, which is where its comment ends. */
  start: number;
  /** Whether it stands outside every function, and so has happened once the chunk has run. */
  isEager: boolean;
}

/** What the source shows of a variable or of a field with a constant name. */
export class Binding {
  readonly definitions: Definition[] = [];
  readonly members = new Map<string, Binding>();
  /** Whether it may have fields that the source does not show. */
  isOpen = false;
  /** The binding that its only definition copies. */
  alias: Binding | undefined;

  /** What it is given, if it is given something only once. */
  get onlyValue(): Expression | undefined {
    return this.definitions.length === 1 ? this.definitions[0].value : undefined;
  }

  member(name: string): Binding {
    return bindingIn(this.members, name);
  }
}

function bindingIn<Key>(map: Map<Key, Binding>, key: Key): Binding {
  let binding = map.get(key);
  if (!binding) map.set(key, (binding = new Binding()));
  return binding;
}

const longestPath = 8;

/** The value of `setmetatable(value, ...)` is `value`. */
function withoutSetmetatable(value: Expression): Expression | undefined {
  const call = value.kind === "Parenthesized" ? value.expression : value;
  if (call.kind !== "Call" || call.method) return undefined;
  const { callee } = call;
  const name = callee.kind === "Local" ? callee.variable.name : callee.kind === "Global" && callee.name;
  return name === "setmetatable" ? call.arguments[0] : undefined;
}

/** The variables of a chunk with the fields that it names in them, and what the chunk returns. */
export class Bindings {
  readonly result = new Binding();
  /** The binding that is defined first at each offset. */
  readonly definedAt = new Map<number, Binding>();
  private readonly variables = new Map<Variable | string, Binding>();

  constructor(chunk: Chunk) {
    visitTree(chunk.main, 0, (node, depth) => {
      const { start } = node;
      const isEager = depth === 1;
      if (node.kind === "Function") return depth + 1;
      if (node.kind === "Index") {
        this.find(node);
      } else if (node.kind === "LocalFunction") {
        this.define(bindingIn(this.variables, node.variable), { value: node.value, start, isEager });
      } else if (node.kind === "LocalDeclaration") {
        node.variables.forEach((variable, index) => {
          this.define(bindingIn(this.variables, variable), { value: node.values[index], start, isEager });
        });
      } else if (node.kind === "Assignment") {
        node.targets.forEach((target, index) =>
          this.assign(target, { value: node.values[index], start, isEager }),
        );
      } else if (node.kind === "Return" && isEager) {
        this.define(this.result, { value: node.values[0], start, isEager });
      }
      return depth;
    });
  }

  global(name: string): Binding {
    return bindingIn(this.variables, name);
  }

  local(variable: Variable): Binding {
    return bindingIn(this.variables, variable);
  }

  find(expression: Expression, depth = 0): Binding | undefined {
    if (expression.kind === "Local") return bindingIn(this.variables, expression.variable);
    if (expression.kind === "Global") return this.global(expression.name);
    if (expression.kind === "Operation" && expression.operator.isTransparent)
      return this.find(expression.operands[0], depth);
    if (expression.kind !== "Index" || expression.key.kind !== "String" || depth === longestPath)
      return undefined;
    const owner = this.find(expression.object, depth + 1);
    return owner && original(owner).member(expression.key.value);
  }

  private assign(target: Expression, definition: Definition): void {
    const binding = this.find(target);
    if (binding) this.define(binding, definition);
    const owner = target.kind === "Index" ? this.find(target.object) : undefined;
    if (!owner) return;
    if (!binding) original(owner).isOpen = true;
    const { value } = definition;
    if (value?.kind === "Function" && value.isMethod) this.variables.set(value.parameters[0], owner);
  }

  private define(binding: Binding, definition: Definition): void {
    if (!this.definedAt.has(definition.start)) this.definedAt.set(definition.start, binding);
    const table = definition.value && withoutSetmetatable(definition.value);
    const value = table ?? definition.value;
    binding.definitions.push({ ...definition, value });
    if (!value) return;
    if (table) binding.isOpen = true;
    // A module's last `return` is its usual one: earlier ones are shortcuts.
    const mayCopy = binding === this.result || binding.definitions.length === 1;
    binding.alias = mayCopy ? this.find(value) : undefined;
    if (value.kind !== "Table") return;
    if (value.packed) binding.isOpen = true;
    for (const { key, value: field } of value.fields) {
      if (key?.kind !== "String") binding.isOpen = true;
      else
        this.define(binding.member(key.value), {
          value: field,
          start: key.start,
          isEager: definition.isEager,
        });
    }
  }
}

/** Follows copies back to where the value was made. */
export function original(binding: Binding): Binding {
  for (let step = 0; binding.alias && step < longestPath; step++) binding = binding.alias;
  return binding;
}
