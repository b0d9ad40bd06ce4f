import { globalReference, newEnvironment, nil, reference, unseen, variable } from "../../../tree-builders.js";
import type { Expression, GlobalReference, Located, Variable } from "../../../tree.js";
import { Loops } from "../../c-like/translate/loops.js";
import type { Local } from "../syntax/nodes.js";

/** What all the functions of a file have in common. */
export class Unit {
  readonly environment: Variable = newEnvironment();
  /** A variable of the main function for each class that the file names. */
  readonly classes = new Map<string, Variable>();

  classNamed(name: string, at: Located): Expression {
    if (!this.classes.has(name)) this.classes.set(name, variable(name, unseen(at)));
    return reference(this.classes.get(name)!, at);
  }

  global(name: string, at: Located): GlobalReference {
    return globalReference(name, this.environment, at);
  }
}

/** A function being translated. */
export class Frame {
  readonly variables = new Map<Local, Variable>();
  readonly loops = new Loops();
  /** The value of the last link of the chain being translated. */
  previous: Variable | undefined = undefined;

  constructor(
    readonly unit: Unit,
    readonly self: Variable | undefined,
  ) {}

  declare(local: Local): Variable {
    const declared = variable(local.name, local);
    this.variables.set(local, declared);
    return declared;
  }

  this(at: Located): Expression {
    return this.self ? reference(this.self, at) : nil(at);
  }
}
