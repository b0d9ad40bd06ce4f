import type { Node } from "../../analyze/walk.js";
import { visitTree } from "../../interface/visit.js";
import { variable } from "../../tree-builders.js";
import type {
  Chunk,
  CustomOperator,
  Expression,
  FunctionExpression,
  LocalDeclaration,
  Variable,
} from "../../tree.js";
import { constantText, type Constants } from "./constants.js";

export interface FunctionFacts {
  readonly node: FunctionExpression;
  readonly parent: FunctionFacts | undefined;
  /** Its place in the chunk's outline. */
  readonly index: number;
  /** In Lua's order, which is that of their first use. */
  readonly upvalues: Variable[];
  /** The constants of enclosing functions that it uses. */
  readonly constants: Set<Variable>;
  /** The variables that the rewritten code has its `Cells` in, and with frames, the frame's slots. */
  readonly cells: Variable;
  readonly slots: Variable;
  makesCalls: boolean;
  collectsGarbage: boolean;
}

const COLLECT = "collectgarbage";

/** Who declares and who captures each variable, as Lua sees it. */
export class Captures {
  /** By the function's body, which copies of its node share. */
  readonly functions = new Map<FunctionExpression["body"], FunctionFacts>();
  readonly owners = new Map<Variable, FunctionFacts>();
  readonly captured = new Set<Variable>();
  readonly assigned = new Set<Variable>();
  /** Those that another function than their owner assigns. */
  readonly changedByCalls = new Set<Variable>();
  readonly constants: Constants = new Map();
  readonly globals = new Set<string>();
  /** Set if the code is to tell a reload of its top-level variables. */
  sharing: { services: Variable; isReloadable: boolean } | undefined;
  private readonly initialValues = new Map<Variable, Expression>();

  /** With `ownEnvironments`, as in Lua 5.1, the environment is no upvalue. */
  constructor(
    private readonly chunk: Chunk,
    private readonly ownEnvironments: boolean,
  ) {
    visitTree<FunctionFacts | undefined>(chunk.main, undefined, (node, facts) =>
      node.kind === "Function" ? this.enter(node, facts) : this.visit(node, facts!),
    );
  }

  factsOf({ body }: FunctionExpression): FunctionFacts {
    return this.functions.get(body)!;
  }

  /** The library value that a variable starts as, such as `debug.getinfo`, if it looks like an alias of one. */
  libraryIn(alias: Variable, depth = 0): string | undefined {
    if (alias === this.chunk.environment) return "_G";
    const nameOf = (node: Expression | undefined): string | undefined => {
      if (node?.kind === "Global") return node.name;
      if (node?.kind === "Local") return depth < 4 ? this.libraryIn(node.variable, depth + 1) : undefined;
      if (node?.kind === "Call") {
        const [module] = node.arguments;
        return nameOf(node.callee) === "require" && module?.kind === "String" ? module.value : undefined;
      }
      if (node?.kind !== "Index" || node.key.kind !== "String") return undefined;
      const library = nameOf(node.object);
      return library === "_G" ? node.key.value : library && `${library}.${node.key.value}`;
    };
    return nameOf(this.initialValues.get(alias));
  }

  /**
   * For a callee that probably asks for a collection: how to tell the lowering of that, which then drops what
   * the JavaScript frame still holds.
   */
  collector(callee: Expression, caller: FunctionFacts): CustomOperator["reads"] {
    const library = COLLECT;
    if (callee.kind === "Global")
      return callee.name === COLLECT ? { kind: "g", name: COLLECT, library } : undefined;
    if (callee.kind !== "Local") return undefined;
    const { variable: alias } = callee;
    const value = this.initialValues.get(alias);
    const collects =
      value?.kind === "Function" ? this.factsOf(value).collectsGarbage : this.libraryIn(alias) === COLLECT;
    return collects
      ? { kind: this.owners.get(alias) === caller ? "l" : "u", name: alias.name, library }
      : undefined;
  }

  private enter(node: FunctionExpression, parent: FunctionFacts | undefined): FunctionFacts {
    const facts: FunctionFacts = {
      node,
      parent,
      index: this.functions.size,
      upvalues: [],
      constants: new Set(),
      cells: variable("upvalues", node),
      slots: variable("slots", node),
      makesCalls: false,
      collectsGarbage: false,
    };
    this.functions.set(node.body, facts);
    for (const parameter of node.parameters) this.owners.set(parameter, facts);
    if (node.varargTable) this.owners.set(node.varargTable.variable, facts);
    if (parent === undefined) this.use(this.chunk.environment, facts);
    return facts;
  }

  private visit(node: Node, facts: FunctionFacts): FunctionFacts {
    if ("variables" in node) for (const declared of node.variables) this.owners.set(declared, facts);
    switch (node.kind) {
      case "Local":
        if (node.variable === this.chunk.environment) this.globals.add("_G");
        this.use(node.variable, facts);
        break;
      case "Global":
        this.globals.add(node.name);
        facts.collectsGarbage ||= node.name === COLLECT;
        this.use(node.environment, facts);
        break;
      case "Call":
        facts.makesCalls = true;
        break;
      case "Sequence":
        for (const step of node.steps) this.owners.set(step.variable, facts);
        break;
      case "LocalFunction":
        this.initialValues.set(node.variable, node.value);
        this.owners.set(node.variable, facts);
        break;
      case "NumericFor":
        this.owners.set(node.variable, facts);
        break;
      case "LocalDeclaration":
        this.declare(node);
        break;
      case "Assignment":
        for (const target of node.targets) {
          if (target.kind !== "Local") continue;
          this.assigned.add(target.variable);
          if (this.owners.get(target.variable) !== facts) this.changedByCalls.add(target.variable);
        }
        break;
      default:
    }
    return facts;
  }

  private declare({ variables, values }: LocalDeclaration): void {
    variables.forEach((declared, index) => this.initialValues.set(declared, values[index]));
    const last = variables.at(-1);
    if (last?.attribute !== "const" || values.length !== variables.length) return;
    const text = constantText(values.at(-1)!, this.constants);
    if (text !== undefined) this.constants.set(last, text);
  }

  private use(used: Variable, user: FunctionFacts): void {
    if (used === this.chunk.environment && this.ownEnvironments) return;
    const owner = this.owners.get(used);
    for (let facts: FunctionFacts | undefined = user; facts && facts !== owner; facts = facts.parent) {
      if (this.constants.has(used)) facts.constants.add(used);
      else if (facts.upvalues.includes(used)) return;
      else {
        facts.upvalues.push(used);
        this.captured.add(used);
      }
    }
  }
}
