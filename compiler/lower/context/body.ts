import { spend } from "../../../runtime/core/model/meter.js";
import { MAY_SUSPEND } from "../../../runtime/core/model/site-format.js";
import type { Binding, FunctionScope } from "../../analyze/bindings.js";
import type { Type } from "../../analyze/type-lattice.js";
import type { Js, JsArgument, JsName, JsStatement } from "../../estree/builders.js";
import type { Call, Expression, Index, Label, Located, Statement, Variable } from "../../tree.js";
import type { ChunkContext, Helper } from "./chunk-context.js";
import { SITE } from "./names.js";
import { operandName } from "./operand-names.js";
import type { OperandName } from "./site-table.js";
import { Sites, type Suspension } from "./sites.js";
import * as js from "../../estree/builders.js";

/**
 * - `inline`: fast paths at each site.
 * - `fallback`: helpers, after a fast path of hot code has failed.
 * - `lean`: a field is read at the site, and helpers do the rest.
 * - `compact`: helpers, for code that runs once or must be small.
 */
export type Style = "inline" | "fallback" | "lean" | "compact";

const FEWEST_USES = 2;
const SCRATCH = [js.name("$value"), js.name("$subject")];
const INDEXING_HELPERS = new Set<Helper>([
  "getField",
  "getIndex",
  "getKey",
  "setField",
  "setIndex",
  "setKey",
]);

/** A value that is still to be closed: `isOpen` tells whether it was worth closing. */
export interface Closer {
  isOpen: Js;
  /** A loop's, so that its many ways out share a site. A variable is closed at the line of each. */
  line?: number;
}

export interface JumpTarget {
  /** How many closers stay open there. */
  depth: number;
  jump(): JsStatement[];
}

/**
 * What the caller does with the results: keeps the `first`, takes `all`, or returns them, either as a `tail`
 * call or, having something to close first, as they are `wanted` by its own caller. `checked` is `first`, from a
 * caller that passes a failure on.
 */
export type Use = "first" | "checked" | "all" | "tail" | "wanted";

/** Lowers any node. A construct reaches its children through this, so no construct has to import another. */
export interface Dispatcher {
  value(body: Body, node: Expression): Js;
  test(body: Body, node: Expression): Js;
  spread(body: Body, node: Expression): Js;
  call(body: Body, node: Call, use: Use): Js;
  statement(body: Body, node: Statement): JsStatement[];
}

/** One JavaScript body of a function: the plain one, or its generator twin. */
export class Body {
  /** How often it has yielded. A twin that never does is not needed. */
  yields = 0;
  /** Whether it may run a metamethod other than `__index` and `__newindex`. */
  hasOperators = false;
  /** Whether its code names `self`, which a twin then has to be given. */
  namesSelf = false;
  /** Whether it may call itself, and counts how deep the recursion is. */
  countsDepth = false;
  readonly closers: Closer[] = [];
  readonly labels = new Map<Label, JumpTarget>();
  breakTarget: JumpTarget | undefined;
  /** The one that was begun last. */
  statement: Statement | undefined;
  /** How many JavaScript loops enclose this point. */
  loopDepth = 0;
  /** Set once a tail call of the function to itself has become a jump. */
  restartLabel: JsName | undefined;
  /** Operands that have been evaluated ahead of the expression that they are part of. */
  readonly evaluated = new Map<Expression, Js>();
  suspends: boolean;
  readonly sites: Sites;
  /** Only fast paths gain from variables of doubles or halves. */
  private readonly unboxes: boolean;
  private readonly temporaries: JsName[] = [];
  private temporariesInUse = 0;
  private readonly others = new Map<string, JsName>();
  private labelCount = 0;

  constructor(
    readonly dispatcher: Dispatcher,
    readonly chunk: ChunkContext,
    readonly scope: FunctionScope,
    /** The function object, which holds the environment where each function has its own. */
    readonly self: JsName,
    public style: Style,
    suspension: Suspension,
  ) {
    this.unboxes = style === "inline" || this.isMain;
    this.suspends = suspension !== "never";
    this.sites = new Sites(chunk.sites.offsetOfFunction(scope), suspension, chunk.options.isShipped ?? false);
  }

  get isInline(): boolean {
    return this.style === "inline";
  }

  /** Whether the code is to be short rather than to avoid calls. */
  get isShort(): boolean {
    return this.style === "lean" || this.style === "compact";
  }

  /** Whether arrays are read and walked at the site. */
  get inlinesItems(): boolean {
    return this.isInline || (this.style === "lean" && !this.suspends && this.loopDepth > 0);
  }

  /** Whether a field has accessors of its own. Code that runs once would not repay them. */
  get usesAccessors(): boolean {
    return (
      this.style !== "compact" ||
      (this.chunk.options.optimize !== "off" && (!this.isMain || this.loopDepth > 0))
    );
  }

  /** The same for one key. In size mode, it has to be used often enough too. */
  hasAccessors(key: string): boolean {
    const { options, scopes } = this.chunk;
    return (
      this.usesAccessors && (options.optimize !== "size" || (scopes.keyCounts.get(key) ?? 0) > FEWEST_USES)
    );
  }

  get isMain(): boolean {
    return this.scope.parent === undefined;
  }

  /** An expression's first value. */
  value(node: Expression): Js {
    spend(1);
    return this.evaluated.get(node) ?? this.scoped(() => js.from(node, this.dispatcher.value(this, node)));
  }

  /** Whether an expression is true to Lua, as a JavaScript boolean. */
  test(node: Expression): Js {
    return this.scoped(() => js.from(node, this.dispatcher.test(this, node)));
  }

  /** All values of a call or `...`, as an array. */
  spread(node: Expression): Js {
    return this.dispatcher.spread(this, node);
  }

  results(node: Call, use: Use): Js {
    return this.dispatcher.call(this, node, use);
  }

  typeOf(node: Expression): Type {
    return this.chunk.types.of(node);
  }

  binding(variable: Variable): Binding {
    const binding = this.chunk.scopes.bindings.get(variable)!;
    const keepsStorage = this.unboxes || binding.isCaptured || binding.storage === "value";
    return keepsStorage ? binding : { ...binding, storage: "value" };
  }

  temporary(): JsName {
    const index = this.temporariesInUse++;
    return (this.temporaries[index] ??= js.name(`$${index + 1}`));
  }

  get freeTemporaries(): JsName[] {
    return [
      ...this.temporaries.slice(this.temporariesInUse),
      ...SCRATCH.filter((name) => this.others.has(name.name)),
    ];
  }

  /** A variable for a value that is used before anything else is evaluated. */
  scratch(index: 0 | 1 = 0): JsName {
    return this.hoist(SCRATCH[index]);
  }

  /** An expression, which has no statement in it, with the sites counted from its first. */
  marked(lower: () => Js): Js {
    return js.sequence(...this.sites.marked(this.suspends, lower));
  }

  markedStatements(lower: () => JsStatement[]): JsStatement[] {
    const [moves, statements] = this.sites.marked(this.suspends, lower);
    return moves.length === 0 ? statements : [...moves.flatMap(js.statements), ...statements];
  }

  /** Temporaries taken inside `lower` are free again after it. */
  scoped<Output>(lower: () => Output): Output {
    const inUse = this.temporariesInUse;
    const output = lower();
    this.temporariesInUse = inUse;
    return output;
  }

  styled<Output>(style: Style, suspends: boolean, lower: () => Output): Output {
    const [oldStyle, oldSuspends] = [this.style, this.suspends];
    [this.style, this.suspends] = [style, suspends];
    const output = lower();
    [this.style, this.suspends] = [oldStyle, oldSuspends];
    return output;
  }

  /** Declares a variable that is set inside an expression. */
  hoist(variable: JsName): JsName {
    this.others.set(variable.name, variable);
    return variable;
  }

  declarations(): JsStatement[] {
    const all = [...this.temporaries, ...this.others.values()];
    const variables = all.length === 0 ? [] : [js.declare(...all.map((variable): [JsName] => [variable]))];
    return [...this.sites.declarations(), ...variables];
  }

  label(text: string): JsName {
    return js.name(`${text}$${++this.labelCount}`);
  }

  /** The site of an operation on `operands`, which errors name. */
  site(node: Pick<Located, "line">, operands: (Expression | OperandName)[] = [], flags = 0): Js {
    return this.sites.at(this.offsetOf(node, operands), flags, this.suspends);
  }

  indexSite(node: Index): Js {
    return this.site(node, this.namedSubject(node));
  }

  /** The same for an accessor, which adds the chunk's first site itself unless the code is shipped. */
  accessorSite(node: Index): Js {
    if (this.chunk.options.isShipped) return this.indexSite(node);
    const offset = this.offsetOf(node, this.namedSubject(node));
    if (!this.suspends || !this.isMain) return js.literal(offset + (this.suspends ? MAY_SUSPEND : 0));
    return js.binary(this.callerFlag(MAY_SUSPEND), "+", js.literal(offset));
  }

  /** No error names a subject that is certain to be a table. */
  private namedSubject({ object }: Index): Expression[] {
    return this.chunk.hasLuaTables && this.typeOf(object).kind === "table" ? [] : [object];
  }

  private offsetOf(node: Pick<Located, "line">, operands: (Expression | OperandName)[]): number {
    const names = operands.map((operand) =>
      operand && "line" in operand ? operandName(this, operand) : operand,
    );
    return this.chunk.sites.offsetOf(this.scope, node.line, names);
  }

  /** A flag of the site that this function was called with. */
  callerFlag(flag: number): Js {
    return js.binary(SITE, "&", js.literal(flag));
  }

  call(helper: Helper, values: JsArgument[]): Js {
    return js.call(this.chunk.helper(helper), values);
  }

  /** The result of something that may run script code. The shortest form yields every nil too, which takes time. */
  resumed(result: Js, isOftenNil = false): Js {
    if (!this.suspends) return result;
    this.yields++;
    if (this.style === "compact" && this.isMain && this.loopDepth === 0) return js.yieldValue(result);
    if (this.style === "lean" && !isOftenNil) return js.coalesce(result, js.yieldValue());
    const held = this.scratch();
    return js.conditional(js.isNull(js.assign(held, result)), js.yieldValue(held), held);
  }

  /** A helper that may run a metamethod. */
  operation(helper: Helper, node: Located, site: Js, operands: Js[]): Js {
    this.hasOperators ||= !INDEXING_HELPERS.has(helper);
    return this.resumed(js.from(node, this.call(helper, [site, ...operands])), helper.startsWith("set"));
  }

  isInteger(value: Js): Js {
    return js.call(this.chunk.builtin("isInteger"), [value]);
  }

  /** Counts a call or a turn of a loop against the limits. Passing `extras` on takes time in proportion to them. */
  meterStep(extras?: Js): JsStatement[] {
    if (!this.chunk.options.metered) return [];
    const meter = this.chunk.foldedHelper("meter");
    const steps = js.member(meter, "steps");
    const left = extras
      ? js.assign(
          steps,
          js.binary(js.literal(-1), "-", js.binary(js.member(extras, "length"), ">>", js.literal(2))),
          "+=",
        )
      : js.update("--", steps);
    // Only a traceback reads it.
    const site = this.site(this.statement ?? this.scope.node);
    const isSpent = js.binary(left, "<", js.literal(0));
    return [js.ifThen(isSpent, js.statements(js.call(js.member(meter, "settle"), [site])))];
  }

  meterBytes(bytes: number, value: Js): Js {
    return this.chunk.options.metered
      ? js.sequence([this.call("allocate", [js.literal(bytes)])], value)
      : value;
  }
}
