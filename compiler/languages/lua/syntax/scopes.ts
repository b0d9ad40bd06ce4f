import type { GlobalReference, LocalReference, Span, StringLiteral, Variable } from "../../../tree.js";
import type { BlockLabels } from "./labels.js";
import type { Parser } from "./parser.js";

const maximumLocals = 200;

/** Stands in `Parser.bindings` for `global *`. */
export const everyGlobal = "*";
/** Stands in `Parser.bindings` wherever a global is declared by name, which ends globals by default. */
const someGlobal = "(global)";

export interface Binding {
  name: string;
  /** Absent for a declared global. */
  variable: Variable | undefined;
  readOnly: boolean;
  /** A constant that Lua knows while compiling takes no register and no upvalue. */
  folded: boolean;
  used: boolean;
  owner: FunctionScope;
  shadowed: Binding | undefined;
}

export interface Block {
  parent: Block | undefined;
  /** How many of the function's bindings, and of its registers, are outside the block. */
  outerBindings: number;
  outerRegisters: number;
  inLoop: boolean;
  labels: BlockLabels | undefined;
}

export class FunctionScope {
  readonly active: Binding[] = [];
  block: Block = { parent: undefined, outerBindings: 0, outerRegisters: 0, inLoop: false, labels: undefined };
  upvalues: Set<Binding> | undefined;
  /** A lower bound on the registers that Lua would have in use. */
  registers = 0;
  hasVarargs = false;
  usesVarargs = false;

  constructor(
    readonly parent: FunctionScope | undefined,
    readonly line: number,
  ) {}

  get description(): string {
    return this.line === 0 ? "main function" : `function at line ${this.line}`;
  }
}

export function createVariable({ value, start, end }: StringLiteral): Variable {
  return { name: value, attribute: undefined, start, end };
}

/** Checks that the function has room for `count` more locals, of which `last` is the last. */
export function checkLocalCount(parser: Parser, count: number, last: Span): void {
  const { scope } = parser;
  // Where globals are declared too, only what takes a register counts.
  const present = parser.syntax.globalDeclarations ? scope.registers : scope.active.length;
  if (present + count <= maximumLocals) return;
  const reason = parser.wording.limit("local variables", maximumLocals, scope.description);
  throw parser.pastLimit("limit-exceeded", reason, last);
}

export function reserveRegisters(parser: Parser, count: number): void {
  const { scope } = parser;
  const { maximumRegisters } = parser.syntax;
  scope.registers += count;
  if (scope.registers <= maximumRegisters) return;
  throw parser.unexpected(
    "limit-exceeded",
    parser.wording.tooManyRegisters(maximumRegisters, scope.description),
  );
}

export function declareLocal(parser: Parser, variable: Variable, folded = false): Binding {
  const binding = bind(parser, variable.name, variable, variable.attribute !== undefined);
  binding.folded = folded;
  if (!folded) parser.scope.registers++;
  return binding;
}

/** The locals in which Lua keeps the state of a loop count towards its limits. */
export function declareHiddenLocals(parser: Parser, count: number): void {
  for (let index = 0; index < count; index++) bind(parser, "(hidden)", undefined, false);
  parser.scope.registers += count;
}

export function declareGlobal(parser: Parser, name: string, readOnly: boolean): void {
  bind(parser, name, undefined, readOnly);
  if (name !== everyGlobal) bind(parser, someGlobal, undefined, false);
}

function bind(parser: Parser, name: string, variable: Variable | undefined, readOnly: boolean): Binding {
  const { bindings, scope } = parser;
  const binding = {
    name,
    variable,
    readOnly,
    folded: false,
    used: false,
    owner: scope,
    shadowed: bindings.get(name),
  };
  bindings.set(name, binding);
  scope.active.push(binding);
  return binding;
}

/** Ends the scope of all that the current block has declared. */
export function dropBindings(parser: Parser): void {
  const { scope, bindings } = parser;
  while (scope.active.length > scope.block.outerBindings) {
    const { name, shadowed } = scope.active.pop()!;
    bindings.set(name, shadowed);
  }
  scope.registers = scope.block.outerRegisters;
}

export function resolveName(parser: Parser, name: StringLiteral): LocalReference | GlobalReference {
  const { bindings } = parser;
  const binding = bindings.get(name.value);
  if (binding?.variable !== undefined) {
    use(parser, binding, name);
    return { kind: "Local", start: name.start, end: name.end, line: name.line, variable: binding.variable };
  }
  if (
    binding === undefined &&
    bindings.get(someGlobal) !== undefined &&
    bindings.get(everyGlobal) === undefined
  ) {
    parser.reject("undeclared-global", `variable '${name.value}' not declared`, name);
  }
  return referToGlobal(parser, name);
}

export function referToGlobal(parser: Parser, name: StringLiteral): GlobalReference {
  const { start, end, line, value } = name;
  let { environment } = parser;
  if (!parser.dialect.functionEnvironments) {
    const binding = parser.bindings.get("_ENV")!;
    if (binding.variable === undefined) {
      throw parser.invalid("undeclared-global", `_ENV is global when accessing variable '${value}'`, name);
    }
    use(parser, binding, name);
    environment = binding.variable;
  }
  return { kind: "Global", start, end, line, name: value, environment };
}

export function checkWritable(parser: Parser, target: LocalReference | GlobalReference): void {
  const name = target.kind === "Local" ? target.variable.name : target.name;
  const binding = parser.bindings.get(name) ?? parser.bindings.get(everyGlobal);
  if (binding?.readOnly) {
    parser.reject("assignment-to-constant", `attempt to assign to const variable '${name}'`, target);
  }
}

function use(parser: Parser, binding: Binding, span: Span): void {
  binding.used = true;
  if (binding.owner !== parser.scope && !binding.folded) capture(parser, parser.scope, binding, span);
}

function capture(parser: Parser, scope: FunctionScope, binding: Binding, span: Span): void {
  if (scope === binding.owner || scope.upvalues?.has(binding)) return;
  capture(parser, scope.parent!, binding, span);
  const { maximumUpvalues } = parser.syntax;
  if ((scope.upvalues ??= new Set()).add(binding).size <= maximumUpvalues) return;
  throw parser.pastLimit(
    "limit-exceeded",
    parser.wording.limit("upvalues", maximumUpvalues, scope.description),
    span,
  );
}
