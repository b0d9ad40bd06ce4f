/** What the analysis finds in a file. */
import type { Type } from "../../../../runtime/languages/tinscript/model/types.js";
import { SimilarNames } from "../../../lint/similar-names.js";
import type { Located } from "../../../tree.js";
import type { Definition, Name, Statement } from "../syntax/nodes.js";

/** A variable, as its first declaration has it. */
export interface Declared {
  type: Type;
  size: number;
  at: Located;
  isParameter: boolean;
}

/** The top level, or the body of a function. */
export interface Scope {
  definition: Definition | undefined;
  body: Statement[];
  /** Of the top level, these are the globals. */
  variables: Map<string, Declared>;
  /** Of `variables`, once a name is not found among them. */
  similarNames?: SimilarNames;
}

export interface Mode {
  /** A line for a console takes its globals as it finds them. */
  isInteractive: boolean | undefined;
  /** Under the debugger, locals hold dynamic values. */
  isDebugged: boolean | undefined;
  /** Of an expression that the debugger evaluates: the locals that it is given. */
  watched: string[] | undefined;
}

export class Script {
  readonly top: Scope;
  /** Of each function that has a body, in the order of the source. */
  readonly scopes: Scope[] = [];
  /** By qualified name. A later one replaces an earlier one. */
  readonly definitions = new Map<string, Definition[]>();
  /** The functions that may return another type than they declare. */
  readonly loose = new Set<string>();
  /** The first use of each name that the host or an earlier file must have declared. */
  readonly outsiders = new Map<string, { use: Name; advice: string | undefined }>();
  /** The globals that are assigned to, apart from their declarations at the top level. */
  readonly changed = new Set<string>();
  /** The type that the file gives whatever has this name, if it gives just one: `.member`, `method()`, `table[]`. */
  readonly usualTypes = new Map<string, Type | undefined>();

  constructor(
    body: Statement[],
    readonly mode: Mode,
  ) {
    this.top = { definition: undefined, body, variables: new Map() };
  }

  noteUsual(key: string, type: Type): void {
    const isMixed = this.usualTypes.has(key) && this.usualTypes.get(key) !== type;
    this.usualTypes.set(key, isMixed ? undefined : type);
  }

  /** Nothing where only the running program knows the type. */
  declared(scope: Scope, name: string): Declared | undefined {
    const local = scope === this.top ? undefined : scope.variables.get(name);
    return local ?? (this.mode.isInteractive ? undefined : this.top.variables.get(name));
  }
}
