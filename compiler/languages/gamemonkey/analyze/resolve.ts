import { strayJump, visitControl } from "../../c-like/analyze/control.js";
import type { Jump } from "../../c-like/syntax/nodes.js";
import type { Reporter } from "../../c-like/syntax/reporter.js";
import type { Expression, FunctionLiteral, Name, Scope, Statement } from "../syntax/nodes.js";
import { Locals } from "./locals.js";
import { operandsOf } from "./operands.js";

/** Binds every name in a function and those inside it. A typed local may not hold its value as a debugger needs it. */
export function resolve(node: FunctionLiteral, reporter: Reporter, typesLocals: boolean): void {
  new Resolver(node, reporter, typesLocals).run();
}

/**
 * What a name means depends on the text before it, in the order in which the reference generates code:
 * a value before its target, and a loop's body before its step.
 */
class Resolver {
  private readonly scopes = new Map<string, Scope>();
  private readonly locals = new Locals();
  private enclosing: "function" | "loop" | "fork" = "function";

  constructor(
    private readonly owner: FunctionLiteral,
    private readonly reporter: Reporter,
    private readonly typesLocals: boolean,
  ) {}

  run(): void {
    for (const parameter of this.owner.parameters) {
      if (this.scopes.has(parameter.name)) {
        const message = `there is already a parameter named '${parameter.name}'`;
        this.reporter.error(parameter, { code: "duplicate-parameter", message });
      }
      this.receive(parameter);
    }
    this.block(this.owner.body);
    this.owner.lasting = this.locals.finish(this.typesLocals);
  }

  private receive(name: Name | undefined): void {
    if (!name) return;
    this.scopes.set(name.name, "local");
    this.locals.write(name, undefined);
  }

  /** Binds a name that is not a local, and says whether it is one. */
  private isLocal(name: Name, fallback: Scope): boolean {
    const scope = name.binding === "member" ? "member" : (this.scopes.get(name.name) ?? fallback);
    if (scope === "member") this.owner.usesThis = true;
    if (scope === "local") this.scopes.set(name.name, scope);
    else name.binding = scope;
    return scope === "local";
  }

  expression(node: Expression | undefined, isStatement = false): void {
    if (!node) return;
    for (const operand of operandsOf(node)) this.expression(operand);
    if (node.kind === "This") this.owner.usesThis = true;
    else if (node.kind === "Function") resolve(node, this.reporter, this.typesLocals);
    else if (node.kind === "Name" && this.isLocal(node, "global")) this.locals.read(node);
    else if (node.kind === "Step" && node.target.kind === "Name" && this.isLocal(node.target, "local")) {
      if (isStatement) this.locals.write(node.target, node);
      else this.locals.changeInExpression(node.target);
    }
  }

  block(
    body: Statement[] | undefined,
    enclosing = this.enclosing,
    received: (Name | undefined)[] = [],
  ): void {
    const outer = this.enclosing;
    this.enclosing = enclosing;
    this.locals.within(() => {
      for (const name of received) this.receive(name);
      for (const statement of body ?? []) this.statement(statement);
    });
    this.enclosing = outer;
  }

  private statement(node: Statement): void {
    switch (node.kind) {
      case "Declaration":
        return void this.scopes.set(node.name.name, node.scope);
      case "Assignment":
        for (const operand of operandsOf(node.target)) this.expression(operand);
        this.expression(node.value);
        if (node.target.kind !== "Name" || !this.isLocal(node.target, "local")) return;
        return this.locals.write(node.target, node.value);
      case "Evaluation":
        return this.expression(node.expression, true);
      case "Switch":
        this.expression(node.subject);
        for (const { values, body } of node.cases) {
          for (const value of values) this.expression(value);
          this.block(body);
        }
        return this.block(node.otherwise);
      case "Foreach":
        this.expression(node.collection);
        return this.block(node.body, "loop", [node.key, node.value]);
      case "Fork":
        this.locals.areCopied = true;
        this.receive(node.other);
        return this.block(node.body, "fork");
      default:
        return visitControl(node, this);
    }
  }

  jump(node: Jump): void {
    if (this.enclosing === "loop") return;
    this.reporter.error(node, {
      ...strayJump(node, this.enclosing === "fork" ? "a loop of its 'fork'" : undefined),
      hint: node.kind === "Break" ? "a 'case' needs no 'break': it ends with its block" : undefined,
    });
  }
}
