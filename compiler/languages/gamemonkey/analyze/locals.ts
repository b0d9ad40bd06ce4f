import type { Expression, Local, Name } from "../syntax/nodes.js";
import { type Definition, findLikelyFloats, inferTypes } from "./types.js";

function newLocal({ name, start, end, line }: Name): Local {
  return { name, type: "any", changesInExpression: false, start, end, line };
}

/** Gives each local of a function the narrowest scope that changes nothing, and a type. */
export class Locals {
  /** Whether the function has a `fork`. */
  areCopied = false;
  /** The locals that have certainly been assigned at this point. */
  private readonly assigned = new Map<string, Local>();
  private readonly order: string[] = [];
  private readonly uses: Name[] = [];
  private readonly definitions: Definition[] = [];
  /** Those that may be given anything. */
  private readonly untyped = new Set<Local>();
  private readonly lasting = new Map<string, Local>();
  private readonly changing = new Set<string>();

  /** What a block assigns is not certain after it. */
  within(block: () => void): void {
    const count = this.order.length;
    block();
    for (const name of this.order.splice(count)) this.assigned.delete(name);
  }

  read(name: Name): void {
    this.uses.push(name);
    name.binding = this.assigned.get(name.name);
    if (!name.binding && !this.lasting.has(name.name)) this.lasting.set(name.name, newLocal(name));
  }

  /** Without a `value`, it may be anything. */
  write(name: Name, value: Expression | undefined): void {
    if (!this.assigned.has(name.name)) {
      this.assigned.set(name.name, newLocal(name));
      this.order.push(name.name);
    }
    this.read(name);
    const local = name.binding as Local;
    if (value) this.definitions.push({ local, value });
    else this.untyped.add(local);
  }

  changeInExpression(name: Name): void {
    this.read(name);
    this.changing.add(name.name);
  }

  /** Returns the locals that must last for the whole call. */
  finish(infersTypes: boolean): Local[] {
    for (const name of this.uses) {
      const local = (name.binding = this.lasting.get(name.name) ?? (name.binding as Local));
      local.changesInExpression = this.changing.has(name.name);
    }
    const isTyped = (local: Local): boolean =>
      !this.untyped.has(local) && !this.lasting.has(local.name) && !local.changesInExpression;
    const definitions = this.definitions.filter(({ local }) => infersTypes && isTyped(local));
    inferTypes(definitions);
    if (!this.areCopied) findLikelyFloats(definitions);
    return [...this.lasting.values()];
  }
}
