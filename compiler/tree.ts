/**
 * The tree that every front end produces. Names are already resolved: a use of a variable or a label
 * points at its symbol. Strings are byte strings, one byte per character.
 *
 * Nesting is bounded by the front end, except along left spines (`a + b + c ...`, `a:b():c() ...`),
 * which may be of any length. Walk those with a loop, or run `analyze/spines` first.
 */

/** Byte offsets into the source; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Located extends Span {
  /** The line that the reference implementation names when this node fails at run time. */
  line: number;
}

export interface Variable extends Span {
  name: string;
  attribute: "const" | "close" | undefined;
}

export interface Label {
  name: string;
}

export interface Chunk {
  /** Takes varargs and no parameters. */
  main: FunctionExpression;
  /** The `_ENV` that encloses `main`. */
  environment: Variable;
  /** Comments that may carry type annotations, in source order. */
  annotations: Span[];
  /** A helper, called as `helper(table, "$name")`, that gives the value of a field that a table lacks. */
  missingField?: string;
  /** Whether only the runtime may store nil in an array, so that it can remember how many items one has. */
  countsItems?: boolean;
  /** Of a tree that `compiler/debug` has rewritten: the arguments of the runtime's `reflective`. */
  reflective?: [reflection: number, outline: string];
}

export type Expression =
  | NilLiteral
  | BooleanLiteral
  | IntegerLiteral
  | FloatLiteral
  | StringLiteral
  | Varargs
  | LocalReference
  | GlobalReference
  | Index
  | Call
  | FunctionExpression
  | TableConstructor
  | Unary
  | Binary
  | Logical
  | Parenthesized
  | Conditional
  | Sequence
  | Operation;

export interface NilLiteral extends Located {
  kind: "Nil";
}

export interface BooleanLiteral extends Located {
  kind: "Boolean";
  value: boolean;
}

/** A bigint only where the value is not a safe integer. Dialects without integers use `FloatLiteral`. */
export interface IntegerLiteral extends Located {
  kind: "Integer";
  value: number | bigint;
}

export interface FloatLiteral extends Located {
  kind: "Float";
  value: number;
}

export interface StringLiteral extends Located {
  kind: "String";
  value: string;
}

export interface Varargs extends Located {
  kind: "Varargs";
}

/** A local of this function or of an enclosing one, `_ENV` included. */
export interface LocalReference extends Located {
  kind: "Local";
  variable: Variable;
}

/** A free name: a field of the `_ENV` in scope. */
export interface GlobalReference extends Located {
  kind: "Global";
  name: string;
  environment: Variable;
}

/** `object[key]`; for `object.name` the key is a string literal. */
export interface Index extends Located {
  kind: "Index";
  object: Expression;
  key: Expression;
}

/** `callee(arguments)`, or with `method`, `callee:method(arguments)`. */
export interface Call extends Located {
  kind: "Call";
  callee: Expression;
  method: StringLiteral | undefined;
  arguments: Expression[];
}

/** `line` is the line where the function is defined: 0 for a main function. */
export interface FunctionExpression extends Located {
  kind: "Function";
  /** What debuggers call it, in parts, where that is not the variable or field that it is stored in. */
  path?: string[];
  /** Begins with `self` for a function defined with a colon. */
  parameters: Variable[];
  isMethod: boolean;
  hasVarargs: boolean;
  /** A local that holds the extra arguments as a table with a count `n`. */
  varargTable: VarargTable | undefined;
  body: Statement[];
  lastLine: number;
}

export interface VarargTable {
  variable: Variable;
  /** Whether `...` reads from the table, as it does for `...name` in Lua 5.5, unlike Lua 5.1's `arg`. */
  backsVarargs: boolean;
}

export interface TableConstructor extends Located {
  kind: "Table";
  fields: TableField[];
  /** The rest of a very large constructor's fields. The last field is never among them. */
  packed?: PackedFields[];
}

/** A run of constant fields, kept as JSON because their nodes would take fifty times the memory. */
export interface PackedFields {
  /** The index in `fields` of the field that follows. */
  before: number;
  itemCount: number;
  /** Each item, after a comma. */
  items: string;
  /** Keys and values in turn, each after a comma. */
  keyed: string;
}

export interface TableField {
  /** Absent for an item of the sequence; a string literal for `name = value`. */
  key: Expression | undefined;
  value: Expression;
}

export type UnaryOperator = "-" | "not" | "#" | "~";

export interface Unary extends Located {
  kind: "Unary";
  operator: UnaryOperator;
  operand: Expression;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "//" | "%" | "^";
export type BitwiseOperator = "&" | "|" | "~" | "<<" | ">>";
export type ComparisonOperator = "==" | "~=" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = ArithmeticOperator | BitwiseOperator | ComparisonOperator | "..";

export interface Binary extends Located {
  kind: "Binary";
  operator: BinaryOperator;
  left: Expression;
  right: Expression;
}

export interface Logical extends Located {
  kind: "Logical";
  operator: "and" | "or";
  left: Expression;
  right: Expression;
}

/** Parentheses around a call or `...`, which keep only the first value. Others leave no node. */
export interface Parenthesized extends Located {
  kind: "Parenthesized";
  expression: Expression;
}

/** `test ? consequent : alternate`, one value. Lua has no syntax for it. */
export interface Conditional extends Located {
  kind: "Conditional";
  test: Expression;
  consequent: Expression;
  alternate: Expression;
}

/** Declares and sets each variable in turn, then has the values of `result`. Lua has no syntax for it. */
export interface Sequence extends Located {
  kind: "Sequence";
  steps: { variable: Variable; value: Expression }[];
  result: Expression;
}

/** An operator with a meaning that Lua's lack, supplied by a front end. One value. */
export interface Operation extends Located {
  kind: "Operation";
  operator: CustomOperator;
  operands: Expression[];
}

/** It never suspends: script code that it calls cannot yield. */
export interface CustomOperator {
  /** An export of the language's runtime entry, called as `helper(site, ...operands)`, or code for the site. */
  code: string | ((operands: JavaScript[], tools: InlineTools) => JavaScript);
  /** What the result is certain to be. A function goes by the name of the first operand in messages. */
  result?: "boolean" | "function";
  /** The variable or method that it reads, which messages name, and the library value that this probably holds. */
  reads?: { kind: "l" | "u" | "m" | "g"; name: string; library?: string };
  /** Whether the result stands for the first operand, so that messages and declarations go by that. */
  isTransparent?: boolean;
  /** How many operands its site names for messages. The default is one. */
  namedOperands?: number;
  /** Whether `code` evaluates each operand once, in order, and takes no temporary. They then arrive as they are. */
  usesOnce?: boolean;
  /** Of a call of a script's function: what a traceback names it. */
  callee?: { kind: "global" | "method"; name: string };
}

type JavaScript = import("estree").Expression;

/** Operands arrive as identifiers or literals, so the code may repeat them. */
export interface InlineTools {
  /** Whether the code should be small rather than fast. */
  readonly isCompact: boolean;
  site(): JavaScript;
  temporary(): import("estree").Identifier;
  /** The chunk's main function, as a Lua value. Only the code of that function may ask. */
  main(): JavaScript;
  helper(name: string): JavaScript;
  builtin(name: "abs" | "floor" | "fround" | "imul" | "sqrt"): JavaScript;
}

export type Statement =
  | LocalDeclaration
  | LocalFunction
  | Assignment
  | ExpressionStatement
  | Do
  | If
  | While
  | Repeat
  | NumericFor
  | GenericFor
  | Return
  | Break
  | Goto
  | LabelStatement;

export interface LocalDeclaration extends Located {
  kind: "LocalDeclaration";
  variables: Variable[];
  values: Expression[];
}

export interface LocalFunction extends Located {
  kind: "LocalFunction";
  variable: Variable;
  value: FunctionExpression;
}

export type AssignmentTarget = LocalReference | GlobalReference | Index;

/** Also `function a.b:c() end`. `line` is the line that a failed store names. */
export interface Assignment extends Located {
  kind: "Assignment";
  targets: AssignmentTarget[];
  values: Expression[];
  /** Lua 5.5's `global x = value`: it is an error if a target is not nil. */
  definesGlobals?: boolean;
}

/** In Lua, always a call. */
export interface ExpressionStatement extends Located {
  kind: "ExpressionStatement";
  expression: Expression;
}

export interface Do extends Located {
  kind: "Do";
  body: Statement[];
}

export interface If extends Located {
  kind: "If";
  clauses: { condition: Expression; body: Statement[] }[];
  otherwise: Statement[] | undefined;
}

export interface While extends Located {
  kind: "While";
  condition: Expression;
  body: Statement[];
}

/** `condition` is inside the scope of `body`. */
export interface Repeat extends Located {
  kind: "Repeat";
  body: Statement[];
  condition: Expression;
}

export interface NumericFor extends Located {
  kind: "NumericFor";
  variable: Variable;
  initial: Expression;
  limit: Expression;
  step: Expression | undefined;
  body: Statement[];
}

export interface GenericFor extends Located {
  kind: "GenericFor";
  variables: Variable[];
  values: Expression[];
  body: Statement[];
}

/** May stand anywhere in a block. */
export interface Return extends Located {
  kind: "Return";
  values: Expression[];
}

export interface Break extends Located {
  kind: "Break";
}

/** The label stands in this block or an enclosing one, in the same function. */
export interface Goto extends Located {
  kind: "Goto";
  label: Label;
}

export interface LabelStatement extends Located {
  kind: "Label";
  label: Label;
}
