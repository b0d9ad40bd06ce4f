import { converts, whyNoConversion } from "../../../../runtime/languages/tinscript/model/operator-rules.js";
import { isScalar, type Type } from "../../../../runtime/languages/tinscript/model/types.js";
import {
  declaration,
  helperCall,
  place,
  reference,
  string,
  unseen,
  variable,
} from "../../../tree-builders.js";
import type { Expression, Located, Statement, Variable } from "../../../tree.js";
import type { Reporter } from "../../c-like/syntax/reporter.js";
import { Loops } from "../../c-like/translate/loops.js";
import type { Scope, Script } from "../analyze/script.js";
import { singleType } from "../analyze/types.js";
import type * as Syntax from "../syntax/nodes.js";
import { dynamic, type Value } from "./values.js";

/** What the functions of a file share: variables of the main function, which are set before anything runs. */
export class File {
  readonly prologue: Statement[] = [];
  /** The variable that holds the code of each definition. */
  readonly bodies = new Map<Syntax.Definition, Variable>();
  private readonly hoisted = new Map<string, Variable>();

  constructor(
    readonly script: Script,
    readonly reporter: Reporter,
  ) {}

  /** A reference to the variable for `key`. Only the first request makes its value. */
  hoist(key: string, name: string, at: Located, value?: () => Expression): Expression {
    if (!this.hoisted.has(key)) {
      const made = variable(name, unseen(at));
      this.prologue.push(declaration([made], [value!()], unseen(at)));
      this.hoisted.set(key, made);
    }
    return reference(this.hoisted.get(key)!, at);
  }
}

/** The translation of one function, or of the top level. */
export class Frame {
  readonly locals = new Map<string, Variable>();
  readonly loops = new Loops();
  self: Variable | undefined = undefined;
  /** In a chain: the link before. */
  previous: Value | undefined = undefined;
  /** How many calls that may run script code it has translated. */
  effects = 0;

  constructor(
    readonly file: File,
    readonly scope: Scope,
    private readonly translate: (frame: Frame, node: Syntax.Expression) => Value,
  ) {}

  get script(): Script {
    return this.file.script;
  }

  value(node: Syntax.Expression): Value {
    const { effects } = this;
    const value = this.translate(this, node);
    return { ...value, hasEffects: this.effects > effects };
  }

  /** What a local holds for this value. */
  inLocal(value: Value): Expression {
    return this.script.mode.isDebugged ? dynamic(value) : value.code;
  }

  /** The original compiles such code too, so it is no error until it runs. */
  willFail(at: Located, message: string, hint?: string): void {
    this.file.reporter.warn(at, { code: "fails-when-run", message, label: "this fails if it runs", hint });
  }

  failure(at: Located, message: string): Value {
    this.willFail(at, message);
    return { type: "dynamic", code: helperCall("tinFail", [string(message, at)], at) };
  }

  checkConversion({ type: from, code }: Value, to: Type): void {
    if (from === "dynamic" || from === to || (isScalar(to) && converts(singleType(from), to))) return;
    this.willFail(code, whyNoConversion(from, to));
  }
}

/** Values that are evaluated once, before the expression that reads them. */
export class Holds {
  private readonly steps: { variable: Variable; value: Expression }[] = [];

  /** Nothing inside an expression assigns to a local. */
  hold(name: string, value: Expression): () => Expression {
    if (value.kind === "Local" || value.kind === "Integer" || value.kind === "String")
      return () => ({ ...value });
    const held = variable(name, value);
    this.steps.push({ variable: held, value });
    return () => reference(held, value);
  }

  before(result: Expression): Expression {
    return this.steps.length === 0
      ? result
      : { kind: "Sequence", steps: this.steps, result, ...place(result) };
  }
}
