import { isMultiple, type Node } from "../analyze/walk.js";
import { visitTree } from "../interface/visit.js";
import type { Chunk, Expression, GenericFor, GlobalReference, Variable } from "../tree.js";

/** A node, with the way back to the root. */
export interface Place<Kind extends Node = Node> {
  node: Kind;
  parent: Place | undefined;
}

/** What a variable is given: an expression, a step of a loop, or something that the chunk does not show. */
export type Source = Expression | { kind: "Step"; loop: GenericFor; position: number } | "number" | "unknown";

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function isTarget({ node, parent }: Place): boolean {
  return parent?.node.kind === "Assignment" && (parent.node.targets as Node[]).includes(node);
}

/** Where each variable of a chunk gets its values, and where they are read. */
export class Uses {
  readonly globals: Place<GlobalReference>[] = [];
  readonly sources = new Map<Variable, Source[]>();
  readonly reads = new Map<Variable, Place[]>();
  readonly #assignedGlobals = new Set<string>();

  /** `notice` sees every node, before its variables are complete. */
  constructor(chunk: Chunk, notice: (place: Place) => void) {
    visitTree<Place | undefined>(chunk.main, undefined, (node, parent) => {
      const place = { node, parent };
      this.#record(place);
      notice(place);
      return place;
    });
  }

  /** The standard global that an expression is sure to hold, as `ipairs` does after `local ipairs = ipairs`. */
  standardName(node: Expression): string | undefined {
    for (let step = 0; step < 4 && node.kind === "Local"; step++) {
      const [source, other] = this.sources.get(node.variable) ?? [];
      if (other || typeof source !== "object" || source.kind === "Step") return undefined;
      node = source;
    }
    return node.kind === "Global" && !this.isAssigned(node.name) ? node.name : undefined;
  }

  isAssigned(global: string): boolean {
    return this.#assignedGlobals.has(global);
  }

  #record(place: Place): void {
    const { node } = place;
    switch (node.kind) {
      case "Global":
        return void this.globals.push(place as Place<GlobalReference>);
      case "Local":
        if (!isTarget(place)) append(this.reads, node.variable, place);
        return;
      case "Function":
        return node.parameters.forEach((parameter) => append(this.sources, parameter, "unknown"));
      case "LocalFunction":
        return append(this.sources, node.variable, node.value);
      case "LocalDeclaration":
        return node.variables.forEach((variable, index) => this.#give(variable, node.values, index));
      case "Assignment":
        return node.targets.forEach((target, index) => {
          if (target.kind === "Local") this.#give(target.variable, node.values, index);
          if (target.kind === "Global") this.#assignedGlobals.add(target.name);
        });
      case "NumericFor":
        return append(this.sources, node.variable, "number");
      case "GenericFor":
        return node.variables.forEach((variable, position) =>
          append(this.sources, variable, { kind: "Step", loop: node, position }),
        );
      default:
    }
  }

  #give(variable: Variable, values: Expression[], index: number): void {
    const last = values.at(-1);
    if (index < values.length) append(this.sources, variable, values[index]);
    else if (last && isMultiple(last)) append(this.sources, variable, "unknown");
    else if (!this.sources.has(variable)) this.sources.set(variable, []);
  }
}
