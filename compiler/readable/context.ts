import type * as ESTree from "estree";
import type * as runtime from "../../runtime/debug-v1.js";
import type { Binding, FunctionScope } from "../analyze/bindings.js";
import * as js from "../estree/builders.js";
import type { Js, JsArgument, JsName, JsStatement } from "../estree/builders.js";
import type { ChunkContext, Helper } from "../lower/context/chunk-context.js";
import { AT, CHUNK, identifierPart } from "../lower/context/names.js";
import { operandName } from "../lower/context/operand-names.js";
import type { OperandName } from "../lower/context/site-table.js";
import type { SourceFile } from "../source/source-file.js";
import type { Expression, FunctionExpression, Label, Located, Variable } from "../tree.js";

type OwnHelper = keyof typeof runtime;

/** What is gathered for the whole chunk. */
export class Module {
  /** The exports of `moonlift/debug/v1` that the code names. */
  readonly ownHelpers = new Set<string>();
  /** Each helper that the code names, which gives way to a variable of the script with the same name. */
  readonly helperNames = new Map<string, JsName>();
  /** The helpers that generators call through `waiting`. */
  readonly awaited = new Set<string>();
  /** Top-level variables that a reload reaches, and whether the script assigns them. */
  readonly shared: Map<Binding, boolean>;
  private readonly names = new Map<Binding, string>();
  private readonly spellings: Set<string>;
  private readonly counts = new Map<string, number>();

  constructor(
    readonly chunk: ChunkContext,
    private readonly source: SourceFile,
  ) {
    this.shared = new Map(chunk.shared.map(({ binding, isAssigned }) => [binding, isAssigned]));
    this.spellings = new Set([...chunk.scopes.bindings.keys()].map(({ name }) => name));
    for (const binding of chunk.scopes.bindings.values()) chunk.names.of(binding);
    chunk.names.avoid(new Set());
  }

  /** The script's own name, changed only as far as JavaScript needs. */
  nameOf(binding: Binding): string {
    // It is in scope in all of its function, so it must not be that of any `let`.
    if (binding.isSynthetic && !this.names.has(binding))
      this.names.set(binding, this.unique(`$${identifierPart(binding.variable.name)}`));
    return this.names.get(binding) ?? this.chunk.names.of(binding).name;
  }

  lineOf({ start }: Located): number {
    return this.source.position(start).line;
  }

  unique(base: string): string {
    const count = (this.counts.get(base) ?? 0) + 1;
    this.counts.set(base, count);
    return count === 1 ? base : `${base}$$${count}`;
  }

  /** A name that the compiler declares. */
  fixed(text: string): JsName {
    return js.name(this.spellings.has(text) ? `${text}$` : text);
  }

  helper(text: Helper): JsName {
    this.chunk.helpers.add(text);
    return this.named(text);
  }

  own(text: OwnHelper): JsName {
    this.ownHelpers.add(text);
    return this.named(text);
  }

  private named(text: string): JsName {
    if (!this.helperNames.has(text)) this.helperNames.set(text, this.fixed(text));
    return this.helperNames.get(text)!;
  }
}

export interface JumpTarget {
  /** How many values that may have to be closed are around it. */
  depth: number;
  jump: JsStatement;
}

/** One JavaScript body of a function: the plain one, or a generator. */
export class Body {
  /** Whether any of its code could suspend a generator. */
  canSuspend = false;
  /** For each value around this point that may have to be closed: whether it is likely to have to. */
  readonly closers: boolean[] = [];
  readonly labels = new Map<Label, JumpTarget>();
  breakTarget: JumpTarget | undefined;
  /** The line on which the current statement starts. */
  line = 0;
  /** What the current block declares at its end: the generators of the functions that it defines. */
  twins: JsStatement[] = [];
  /** What has to be declared before the current statement. */
  temporaries: JsName[] = [];
  /** Operands that have been evaluated ahead of the expression that they are part of. */
  readonly evaluated = new Map<Expression, Js>();

  constructor(
    readonly module: Module,
    readonly scope: FunctionScope,
    readonly isGenerator: boolean,
    /** Translates a function that this one defines. */
    readonly define: (outer: Body, node: FunctionExpression) => Js,
  ) {}

  get chunk(): ChunkContext {
    return this.module.chunk;
  }

  binding(variable: Variable): Binding {
    return this.chunk.scopes.bindings.get(variable)!;
  }

  /** Where a variable is declared, with its own name for the source map. */
  declared(variable: Variable): JsName {
    const named = { sourceOffset: variable.start, sourceName: variable.name };
    return Object.assign(js.name(this.module.nameOf(this.binding(variable))), named);
  }

  isCell(variable: Variable): boolean {
    return this.module.shared.get(this.binding(variable)) === true;
  }

  place(variable: Variable): Js {
    if (variable === this.chunk.tree.environment) {
      const isOwn = this.chunk.options.dialect.functionEnvironments;
      return js.member(isOwn ? js.THIS : CHUNK, "env");
    }
    const name = js.name(this.module.nameOf(this.binding(variable)));
    return this.isCell(variable) ? js.member(name, "value") : name;
  }

  temporary(): JsName {
    const name = js.name(this.module.unique("$held"));
    this.temporaries.push(name);
    return name;
  }

  site(node: Pick<Located, "line">, operands: (Expression | OperandName)[] = []): Js {
    const names = operands.map((operand) =>
      operand && "line" in operand ? operandName(this, operand) : operand,
    );
    return js.binary(AT, "+", js.literal(this.chunk.sites.offsetOf(this.scope, node.line, names)));
  }

  /** A call of a helper that may run script code. */
  waitFor(helper: JsName, values: JsArgument[], at: Located): Js {
    this.canSuspend = true;
    if (this.isGenerator) this.module.awaited.add(helper.name);
    const callee = this.isGenerator ? js.member(this.module.fixed("waiting"), helper.name) : helper;
    // A statement is one step only if all its code maps to one place, but an error must name its own line.
    const call = at.line === this.line ? js.call(callee, values) : js.from(at, js.call(callee, values));
    return this.isGenerator ? { type: "YieldExpression", argument: call, delegate: true } : call;
  }
}

export function declaration(kind: "let" | "var", id: ESTree.Pattern, init?: Js): ESTree.VariableDeclaration {
  return { type: "VariableDeclaration", kind, declarations: [{ type: "VariableDeclarator", id, init }] };
}

export function pattern(elements: ESTree.Pattern[]): ESTree.ArrayPattern {
  return { type: "ArrayPattern", elements };
}
