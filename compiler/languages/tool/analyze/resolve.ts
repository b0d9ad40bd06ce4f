import { strayJump, visitControl } from "../../c-like/analyze/control.js";
import type { Jump } from "../../c-like/syntax/nodes.js";
import type { Reporter } from "../../c-like/syntax/reporter.js";
import type {
  Assignment,
  Binding,
  Expression,
  FunctionDefinition,
  Local,
  Name,
  Program,
  ScopedCall,
  Statement,
} from "../syntax/nodes.js";
import type { FileScope } from "./file-scope.js";
import { operandsOf } from "./operands.js";

/** Sees each expression once its names are bound. */
export type Observer = (node: Expression, within: FunctionDefinition) => void;

/** Binds every name in a file. */
export function resolve(program: Program, file: FileScope, reporter: Reporter, observe?: Observer): void {
  for (const each of [...file.functions.values(), program.main, ...(program.watch ? [program.watch] : [])])
    new Resolver(each, each === program.main, file, reporter, observe).run();
}

class Resolver {
  private readonly locals = new Map<string, Local>();
  private readonly lineage: ReturnType<FileScope["lineage"]>;
  private readonly isStatic: boolean;
  private isInLoop = false;

  constructor(
    private readonly node: FunctionDefinition,
    private readonly isMain: boolean,
    private readonly file: FileScope,
    private readonly reporter: Reporter,
    private readonly observe?: Observer,
  ) {
    const { owner, name } = node;
    this.lineage = owner ? file.lineage(owner.name) : { names: [], isComplete: true };
    this.isStatic = owner !== undefined && file.isStatic(owner.name, name.name);
  }

  run(): void {
    for (const local of [...this.node.parameters, ...this.node.locals]) {
      if (this.locals.has(local.name))
        this.reporter.error(local, {
          code: "duplicate-parameter",
          message: `'${local.name}' is already in this header`,
        });
      this.locals.set(local.name, local);
    }
    this.block(this.node.body);
  }

  private get hasThis(): boolean {
    return this.node.owner !== undefined && !this.isStatic;
  }

  block(body: Statement[] | undefined, enclosing?: "loop"): void {
    const outer = this.isInLoop;
    this.isInLoop ||= enclosing === "loop";
    for (const statement of body ?? []) this.statement(statement);
    this.isInLoop = outer;
  }

  private statement(node: Statement): void {
    switch (node.kind) {
      case "Declaration":
        if (this.isMain || this.locals.has(node.name)) return;
        this.locals.set(node.name, node);
        return void this.node.locals.push(node);
      case "Evaluation":
        return this.expression(node.expression, true);
      default:
        return visitControl(node, this);
    }
  }

  jump(node: Jump): void {
    if (!this.isInLoop) this.reporter.error(node, strayJump(node));
  }

  expression(node: Expression | undefined, isStatement = false): void {
    if (!node) return;
    for (const operand of operandsOf(node)) {
      if (node.kind === "Call" && operand === node.callee && operand.kind === "Name")
        operand.binding = this.calleeBinding(operand);
      else this.expression(operand, isStatement && node.kind === "Comma");
    }
    if (node.kind === "Name") node.binding = this.binding(node);
    else if (node.kind === "Assignment") this.assignment(node, isStatement);
    else if (node.kind === "ScopedCall") this.scopedCall(node);
    else if (node.kind === "This") this.requireThis(node, "'this'");
    this.observe?.(node, this.node);
  }

  /** A bare call never means a member. */
  private calleeBinding({ name }: Name): Binding {
    const local = this.locals.get(name);
    return local ? { kind: "local", local } : { kind: "global" };
  }

  private binding(node: Name): Binding {
    const { name } = node;
    const local = this.locals.get(name);
    if (local) return { kind: "local", local };
    for (const owner of this.lineage.names) {
      const field = this.file.field(owner, name);
      if (field && !field.isStatic) this.requireThis(node, `the field '${name}'`);
      if (field) return { kind: "field", owner, isStatic: field.isStatic };
    }
    const constant = this.file.constants.get(name);
    if (constant) return { kind: "constant", value: constant.value };
    return this.lineage.isComplete
      ? { kind: "global" }
      : { kind: "fieldOrGlobal", owner: this.node.owner!.name };
  }

  private assignment({ target }: Assignment, isStatement: boolean): void {
    if (target.kind !== "Name") return;
    const binding = target.binding!;
    if (binding.kind === "local") binding.local.changesInExpression ||= !isStatement;
    else if (binding.kind === "constant")
      this.reporter.error(target, {
        code: "assignment-to-constant",
        message: `'${target.name}' is a constant, and cannot change`,
      });
    else if (binding.kind === "global" && !this.file.assigned.has(target.name))
      this.file.assigned.set(target.name, target);
  }

  private scopedCall(node: ScopedCall): void {
    const { owner, method, isCast } = node;
    const { names, isComplete } = this.lineage;
    const isAncestor = names.includes(owner.name);
    node.isProven = (this.hasThis && isAncestor) || this.file.isStatic(owner.name, method);
    if (!isCast) return;
    this.requireThis(node, "a cast call");
    if (!this.hasThis || isAncestor || !isComplete) return;
    this.reporter.error(owner, {
      code: "bad-cast",
      message: `'${owner.name}' is not an ancestor of '${names[0]}'`,
    });
  }

  private requireThis(node: Expression, what: string): void {
    if (this.hasThis) return;
    const place = this.isStatic ? "a static method" : "a function outside a class";
    this.reporter.error(node, {
      code: "no-object",
      message: `${what} needs an object, and ${place} has none`,
    });
  }
}
