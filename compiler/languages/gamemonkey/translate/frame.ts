import { reference, variable } from "../../../tree-builders.js";
import type { Expression, Located, Statement, Variable } from "../../../tree.js";
import { Loops } from "../../c-like/translate/loops.js";
import type { Local } from "../syntax/nodes.js";

/** What all the functions of a source have in common. */
export interface Unit {
  readonly environment: Variable;
  /** Declarations of the functions that are made once, ahead of the main function's own statements. */
  readonly constants: Statement[];
}

/** A function being translated, or the body of a `fork`, which takes copies of its parent's variables. */
export class Frame {
  private readonly variables = new Map<Local | "this", Variable>();
  /** Of a fork: each variable of the parent that it uses, and its copy. */
  readonly copies: { local: Local | "this"; original: Variable; copy: Variable }[] = [];
  /** The cell of each local that is likely a float. See likely-floats.ts. */
  readonly spares = new Map<Local, Variable>();
  readonly loops = new Loops();
  /** The value of the last link of the chain being translated. */
  previous: Variable | undefined = undefined;

  constructor(
    readonly unit: Unit,
    readonly isMain: boolean,
    private readonly parent?: Frame,
  ) {}

  get runsOnce(): boolean {
    return this.isMain && !this.loops.isInside;
  }

  has(local: Local): boolean {
    return this.variables.has(local) || (this.parent?.has(local) ?? false);
  }

  declare(local: Local | "this", at: Located): Variable {
    const declared = variable(local === "this" ? local : local.name, at);
    this.variables.set(local, declared);
    return declared;
  }

  /** The variable as it is stored: a float is not boxed, and a cell is not opened. */
  stored(local: Local | "this", at: Located): Expression & { kind: "Local" } {
    let found = this.variables.get(local);
    if (!found) {
      const original = this.parent!.stored(local, at).variable;
      found = this.declare(local, at);
      this.copies.push({ local, original, copy: found });
    }
    return reference(found, at);
  }
}
