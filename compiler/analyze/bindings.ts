import type {
  Binary,
  Expression,
  FunctionExpression,
  Label,
  NumericFor,
  Statement,
  TableConstructor,
  Unary,
  Variable,
} from "../tree.js";
import type { Type } from "./type-lattice.js";

/** What a variable is set to: an expression, each turn of a loop, nil, or something that is not tracked. */
export type Definition = Expression | NumericFor | "nil" | "unknown";

/**
 * How a variable is held in JavaScript.
 * - `value`: as a Lua value.
 * - `cell`: as `{ value }`, shared with the closures that capture it.
 * - `raw`: a float, as a plain double that is never boxed.
 * - `split`: as a double, which is NaN when a side variable has the real value. V8 allocates every double
 *   of a variable that may also hold an object, and this keeps them apart.
 * - `wide`: as the low half of an integer. Two more variables have the high half, and any other value or else `null`.
 *   Closures share the three in a cell.
 */
export type Storage = "value" | "cell" | "raw" | "split" | "wide";

export interface Binding {
  readonly variable: Variable;
  readonly owner: FunctionScope;
  readonly definitions: Definition[];
  /** How many variables of the same name are in scope where it is declared. */
  readonly shadowDepth: number;
  /** Declared at most once per run of the chunk, so every function can name it directly. */
  readonly isChunkLevel: boolean;
  /** Made by the compiler, so errors do not name it. */
  readonly isSynthetic: boolean;
  isCaptured: boolean;
  isRead: boolean;
  /** Set somewhere that may run many times. */
  isHot: boolean;
  arithmeticUses: number;
  /** The constant keys that it is indexed with, and those of them that are assigned. */
  usedFields: Set<string> | undefined;
  storedFields: Set<string> | undefined;
  type: Type;
  storage: Storage;
}

export interface FunctionScope {
  readonly node: FunctionExpression;
  readonly parent: FunctionScope | undefined;
  /** Its place among the chunk's functions, from 0. */
  readonly ordinal: number;
  /** A name for debuggers, in parts: `Account`, `deposit`. */
  readonly path: string[];
  /** The variable that `local function` gives it. */
  readonly self: Binding | undefined;
  /** Made at most once per run of the chunk. */
  readonly isChunkLevel: boolean;
  /** The variables of enclosing functions that it or its nested functions use. */
  readonly upvalues: Set<Binding>;
  readonly calledNames: Set<string>;
  /** The variables that it calls, other than in a tail position. */
  readonly calledVariables: Set<string | undefined>;
  /** How many nodes it has, less those of the functions in it. */
  weight: number;
  readonly bitOperations: (Binary | Unary)[];
  /** How many arithmetic, bitwise and order operators it has. */
  operators: number;
  hasLoops: boolean;
  /** Whether it can suspend without any help from a metamethod. */
  makesCalls: boolean;
  makesTailCalls: boolean;
  /** Whether it names a global that is not a standard one. */
  usesOwnGlobals: boolean;
  /** How many divisions, powers and float literals it has. */
  floats: number;
  /** Whether it has the key `__mode`, and so may make a table weak after giving it its metatable. */
  namesMode: boolean;
}

export interface Scopes {
  readonly bindings: Map<Variable, Binding>;
  readonly functions: Map<FunctionExpression, FunctionScope>;
  /** Labels that some `goto` jumps back to. */
  readonly loopLabels: Set<Label>;
  /** The constructors that start with a constant key. */
  readonly records: TableConstructor[];
  /** The constructors that may run many times. */
  readonly repeatedTables: TableConstructor[];
  /** The stores of arithmetic in a field that may run many times. */
  readonly fieldUpdates: { object: Expression; key: string; value: Binary }[];
  /** For each statement that asks for a collection: its function's variables whose scope has ended. */
  readonly collections: Map<Statement, Binding[]>;
  readonly globals: Set<string>;
  /** How often each constant key is written out. */
  readonly keyCounts: Map<string, number>;
  /** What each global that the chunk sets is set to last. */
  readonly globalValues: Map<string, Definition>;
  readonly methods: Set<string>;
  /** The calls that `:await()` follows. */
  readonly awaited: Set<Expression>;
  /** Whether `_ENV` is named. */
  usesEnvironment: boolean;
}

/** Whether its JavaScript variable holds an object that closures share. */
export function hasCell({ storage, isCaptured, isChunkLevel }: Binding): boolean {
  return storage === "cell" || (storage === "wide" && isCaptured && !isChunkLevel);
}

export function isReassigned(binding: Binding): boolean {
  return binding.definitions.length > 1;
}

/** The expression that a variable always holds the value of. */
export function onlyDefinition(binding: Binding): Expression | undefined {
  const [first] = binding.definitions;
  return isReassigned(binding) || typeof first === "string" || first.kind === "NumericFor"
    ? undefined
    : first;
}
