import { standardGlobals } from "../standard-globals.js";
import type {
  Assignment,
  Call,
  Chunk,
  Expression,
  FunctionExpression,
  Statement,
  Variable,
} from "../tree.js";
import type { Binding, Definition, FunctionScope, Scopes } from "./bindings.js";
import { calledName, calledVariable } from "./call-graph.js";
import { asksForCollection } from "./library-names.js";
import { findLoopLabels } from "./loop-labels.js";
import { BITWISE } from "./ranges.js";
import { UNSET } from "./type-lattice.js";
import { forEachChild, isMultiple, type Node } from "./walk.js";

const ARITHMETIC = new Set(["+", "-", "*", "/", "^", "<", "<=", ">", ">="]);

/** Finds who declares, sets and captures each variable, and what each function does. */
export function analyzeScopes(chunk: Chunk, closesVariables: boolean): Scopes {
  return new ScopeWalker(chunk, closesVariables).scopes;
}

class ScopeWalker {
  readonly scopes: Scopes;
  private scope: FunctionScope;
  private repeats = false;
  /** Whether a variable may have to be closed on return, which rules out a tail call. */
  private closes = false;
  private readonly inScope: Variable[] = [];
  private readonly shadowDepths = new Map<string, number>();

  constructor(
    private readonly chunk: Chunk,
    private readonly closesVariables: boolean,
  ) {
    this.scopes = {
      bindings: new Map(),
      functions: new Map(),
      loopLabels: findLoopLabels(chunk.main),
      records: [],
      repeatedTables: [],
      fieldUpdates: [],
      collections: new Map(),
      globals: new Set(),
      keyCounts: new Map(),
      globalValues: new Map(),
      methods: new Set(),
      awaited: new Set(),
      usesEnvironment: false,
    };
    this.scope = this.newScope(chunk.main, undefined, ["main"], undefined);
    // The host and the debug library can replace `_ENV` at any time.
    this.declare(chunk.environment, "unknown").definitions.push("unknown");
    this.functionBody(chunk.main);
  }

  private newScope(
    node: FunctionExpression,
    parent: FunctionScope | undefined,
    path: string[],
    self: Binding | undefined,
  ): FunctionScope {
    const isChunkLevel = parent?.parent === undefined && !this.repeats;
    const flags = {
      ordinal: this.scopes.functions.size,
      calledNames: new Set<string>(),
      weight: 0,
      bitOperations: [],
      operators: 0,
      hasLoops: false,
      calledVariables: new Set<string | undefined>(),
      makesCalls: false,
      makesTailCalls: false,
      usesOwnGlobals: false,
      floats: 0,
      namesMode: false,
    };
    const scope: FunctionScope = { node, parent, path, self, isChunkLevel, upvalues: new Set(), ...flags };
    this.scopes.functions.set(node, scope);
    return scope;
  }

  private get runsOnce(): boolean {
    return this.scope.parent === undefined && !this.repeats;
  }

  private declare(variable: Variable, definition: Definition, isSynthetic = false): Binding {
    const shadowDepth = this.shadowDepths.get(variable.name) ?? 0;
    const binding: Binding = {
      variable,
      owner: this.scope,
      definitions: [definition],
      shadowDepth,
      isChunkLevel: this.runsOnce,
      isSynthetic,
      isCaptured: false,
      isRead: false,
      isHot: !this.runsOnce,
      arithmeticUses: 0,
      usedFields: undefined,
      storedFields: undefined,
      type: UNSET,
      storage: "value",
    };
    this.shadowDepths.set(variable.name, shadowDepth + 1);
    this.inScope.push(variable);
    this.scopes.bindings.set(variable, binding);
    if (variable.attribute === "close") this.closes = this.scope.makesCalls = true;
    return binding;
  }

  private use(variable: Variable): Binding {
    const binding = this.scopes.bindings.get(variable)!;
    for (
      let scope = this.scope;
      scope !== binding.owner && !scope.upvalues.has(binding);
      scope = scope.parent!
    ) {
      scope.upvalues.add(binding);
      binding.isCaptured = true;
    }
    return binding;
  }

  private within(repeats: boolean, walk: () => void): void {
    const { repeats: repeated, closes } = this;
    const depth = this.inScope.length;
    this.repeats ||= repeats;
    this.scope.hasLoops ||= repeats;
    walk();
    for (const { name } of this.inScope.splice(depth))
      this.shadowDepths.set(name, this.shadowDepths.get(name)! - 1);
    this.repeats = repeated;
    this.closes = closes;
  }

  private block(statements: Statement[]): void {
    this.within(false, () => statements.forEach(this.visit));
  }

  private functionBody(node: FunctionExpression): void {
    this.within(false, () => {
      this.closes = false;
      for (const parameter of node.parameters) this.declare(parameter, "unknown");
      if (node.varargTable) this.declare(node.varargTable.variable, "unknown");
      node.body.forEach(this.visit);
    });
  }

  private closure(node: FunctionExpression, path: string[], self?: Binding): void {
    const outer = this.scope;
    this.scope = this.newScope(node, outer, node.path ?? path, self);
    this.functionBody(node);
    this.scope = outer;
  }

  private named(node: Expression, path: string[]): void {
    if (node.kind === "Function") this.closure(node, path);
    else this.visit(node);
  }

  private assignment(node: Assignment): void {
    node.targets.forEach((target, index) => {
      if (target.kind === "Index" && target.object.kind === "Local" && target.key.kind === "String")
        (this.use(target.object.variable).storedFields ??= new Set()).add(target.key.value);
      const value = node.values[index];
      if (
        target.kind === "Index" &&
        target.key.kind === "String" &&
        value?.kind === "Binary" &&
        !this.runsOnce
      )
        this.scopes.fieldUpdates.push({ object: target.object, key: target.key.value, value });
      if (maySetIndexHandler(target, node.values[index])) this.scope.makesCalls = true;
      if (target.kind === "Global")
        this.scopes.globalValues.set(target.name, definitionAt(node.values, index));
      if (target.kind !== "Local") return this.visit(target);
      const binding = this.use(target.variable);
      binding.definitions.push(definitionAt(node.values, index));
      binding.isHot ||= !this.runsOnce;
      if (target.variable === this.chunk.environment) this.scopes.usesEnvironment = true;
    });
    node.values.forEach((value, index) => this.named(value, pathOf(node.targets[index])));
  }

  private countKey(key: string): void {
    this.scopes.keyCounts.set(key, (this.scopes.keyCounts.get(key) ?? 0) + 1);
  }

  private noteCall(node: Call): void {
    this.scope.calledNames.add(calledName(this.scopes, node));
    if (node.method) this.scopes.methods.add(node.method.value);
    if (node.method) this.countKey(node.method.value);
    if (node.method?.value === "await") this.scopes.awaited.add(node.callee);
  }

  private noteCollection(node: Statement): void {
    const hasEnded = ({ owner, variable, shadowDepth }: Binding): boolean =>
      owner === this.scope && shadowDepth >= this.shadowDepths.get(variable.name)!;
    this.scopes.collections.set(node, [...this.scopes.bindings.values()].filter(hasEnded));
  }

  private readonly visit = (node: Node): void => {
    this.scope.weight++;
    switch (node.kind) {
      case "Local":
        this.use(node.variable).isRead = true;
        if (node.variable === this.chunk.environment) this.scopes.usesEnvironment = true;
        return;
      case "Global":
        this.use(node.environment).isRead = true;
        this.scopes.globals.add(node.name);
        this.countKey(node.name);
        this.scope.usesOwnGlobals ||= !standardGlobals.has(node.name);
        return;
      case "Float":
        this.scope.floats++;
        return;
      case "String":
        this.countKey(node.value);
        this.scope.namesMode ||= node.value === "__mode";
        // A function that installs a metamethod may meet it before it returns.
        if (node.value.startsWith("__") && node.value !== "__index") this.scope.makesCalls = true;
        return;
      case "Function":
        return this.closure(node, []);
      case "Index":
        if (node.object.kind === "Local" && node.key.kind === "String")
          (this.use(node.object.variable).usedFields ??= new Set()).add(node.key.value);
        break;
      case "Table":
        if (node.fields[0]?.key?.kind === "String") this.scopes.records.push(node);
        if (!this.runsOnce) this.scopes.repeatedTables.push(node);
        for (const { key, value } of node.fields) {
          if (key !== undefined) this.visit(key);
          if (value.kind === "Function") this.scope.makesCalls = true;
          this.named(value, key?.kind === "String" ? [key.value] : []);
        }
        return;
      case "Call":
        this.scope.makesCalls = true;
        this.scope.calledVariables.add(calledVariable(node));
        this.noteCall(node);
        break;
      case "ExpressionStatement":
        if (asksForCollection(this.scopes, node.expression)) this.noteCollection(node);
        break;
      case "Unary":
        if (node.operator === "~") this.scope.bitOperations.push(node);
        break;
      case "Binary":
        if (BITWISE.has(node.operator)) this.scope.bitOperations.push(node);
        if (!/^(==|~=|\.\.)$/.test(node.operator)) this.scope.operators++;
        if (node.operator === "/" || node.operator === "^") this.scope.floats++;
        for (const side of ARITHMETIC.has(node.operator) ? [node.left, node.right] : []) {
          if (side.kind === "Local") this.use(side.variable).arithmeticUses++;
        }
        break;
      case "Sequence":
        return this.within(false, () => {
          for (const { variable, value } of node.steps) {
            this.visit(value);
            this.declare(variable, value, true);
          }
          this.visit(node.result);
        });
      case "LocalDeclaration":
        node.values.forEach((value, index) => this.named(value, [node.variables[index]?.name ?? ""]));
        return node.variables.forEach((variable, index) =>
          this.declare(variable, definitionAt(node.values, index)),
        );
      case "LocalFunction":
        return this.closure(node.value, [node.variable.name], this.declare(node.variable, node.value));
      case "Assignment":
        return this.assignment(node);
      case "Return": {
        const [call] = node.values;
        if (node.values.length !== 1 || call.kind !== "Call" || this.closes) break;
        this.scope.makesTailCalls = true;
        this.noteCall(call);
        return forEachChild(call, this.visit);
      }
      case "Label":
        this.repeats ||= this.scopes.loopLabels.has(node.label);
        return;
      case "Do":
        return this.block(node.body);
      case "If":
        for (const { condition, body } of node.clauses) {
          this.visit(condition);
          this.block(body);
        }
        return this.block(node.otherwise ?? []);
      case "While":
      case "Repeat":
        return this.within(true, () => forEachChild(node, this.visit));
      case "NumericFor":
        return this.within(true, () => {
          for (const bound of [node.initial, node.limit, node.step]) if (bound) this.visit(bound);
          this.declare(node.variable, node);
          node.body.forEach(this.visit);
        });
      case "GenericFor":
        return this.within(true, () => {
          node.values.forEach(this.visit);
          this.scope.makesCalls = true;
          this.closes ||= this.closesVariables;
          for (const variable of node.variables) this.declare(variable, "unknown");
          node.body.forEach(this.visit);
        });
      default:
    }
    forEachChild(node, this.visit);
  };
}

/** `Class.__index = Class` is common, and sets no function. */
function maySetIndexHandler(target: Expression, value: Expression | undefined): boolean {
  if (target.kind !== "Index" || target.key.kind !== "String" || target.key.value !== "__index") return false;
  return (
    target.object.kind !== "Local" || value?.kind !== "Local" || value.variable !== target.object.variable
  );
}

function definitionAt(values: Expression[], index: number): Definition {
  const last = values.at(-1);
  return values[index] ?? (last !== undefined && isMultiple(last) ? "unknown" : "nil");
}

function pathOf(node: Expression | undefined): string[] {
  if (node?.kind === "Local") return [node.variable.name];
  if (node?.kind === "Global") return [node.name];
  return node?.kind === "Index" && node.key.kind === "String" ? [...pathOf(node.object), node.key.value] : [];
}
