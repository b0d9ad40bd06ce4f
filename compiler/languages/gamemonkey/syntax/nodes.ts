/** GameMonkey Script as it is written. `analyze/` annotates it and `translate/` turns it into the shared tree. */
import type { Located } from "../../../tree.js";
import type { Chain, Previous } from "../../c-like/syntax/chains.js";
import type * as Common from "../../c-like/syntax/nodes.js";

/** What is known of a value before the program runs. */
export type StaticType = "int" | "float" | "string" | "any";

/**
 * A variable of one function. GameMonkey has no block scopes and no closures; but where every read of a name
 * follows an assignment in an enclosing block, each such assignment begins a `Local` of its own.
 */
export interface Local extends Located {
  name: string;
  type: StaticType;
  /** Whether `++` or `--` changes it in the middle of an expression. */
  changesInExpression: boolean;
  /** Of type `any`: whether it is a float unless arithmetic meets a string or an object. */
  isLikelyFloat?: boolean;
}

export type Scope = "local" | "global" | "member";

export type Expression =
  | Constant
  | Name
  | This
  | Field
  | Index
  | Call
  | Table
  | FunctionLiteral
  | Unary
  | Step
  | Binary
  | Logical
  | Chain<Expression>
  | Previous;

export type Constant = Located & { kind: "Constant" } & (
    | { type: "null"; value: undefined }
    | { type: "int" | "float"; value: number }
    | { type: "string"; value: string }
  );

export interface Name extends Located {
  kind: "Name";
  name: string;
  /** Set by the parser for `.name`, otherwise by name resolution. */
  binding: Local | "global" | "member" | undefined;
}

export interface This extends Located {
  kind: "This";
}

export interface Field extends Located {
  kind: "Field";
  object: Expression;
  name: string;
}

export type Index = Common.Index<Expression>;

/** `callee(arguments)`, or with `receiver`, `receiver:callee(arguments)`. */
export interface Call extends Located {
  kind: "Call";
  callee: Expression;
  receiver: Expression | undefined;
  arguments: Expression[];
}

export interface Table extends Located {
  kind: "Table";
  fields: { name: string | undefined; value: Expression }[];
}

export interface FunctionLiteral extends Located {
  kind: "Function";
  parameters: Name[];
  body: Statement[];
  lastLine: number;
  /** Set by name resolution. */
  usesThis?: boolean;
  /** Set by name resolution: the locals that may be read while still null, which live as long as the call. */
  lasting?: Local[];
}

type UnaryOperator = "+" | "-" | "~" | "!";

export interface Unary extends Located {
  kind: "Unary";
  operator: UnaryOperator;
  operand: Expression;
}

export type Target = Name | Field | Index;

/** `++target` or `--target`. A name can be read as a global and then written as a new local, hence `source`. */
export interface Step extends Located {
  kind: "Step";
  operator: "++" | "--";
  source: Target;
  target: Target;
}

type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "|" | "^" | "&" | "<<" | ">>";
type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";

export type Binary = Common.Binary<Expression, ArithmeticOperator | ComparisonOperator>;

export type Logical = Common.Logical<Expression>;

export type Statement =
  | Declaration
  | Assignment
  | Foreach
  | Switch
  | Fork
  | Common.Evaluation<Expression>
  | Common.If<Expression, Statement>
  | Common.Loop<Expression, Statement>
  | Common.Return<Expression>
  | Common.Jump;

export interface Declaration extends Located {
  kind: "Declaration";
  scope: Scope;
  name: Name;
}

/** `a += b` arrives as `a = a + b`: the reference evaluates the parts of `a` twice. */
export interface Assignment extends Located {
  kind: "Assignment";
  target: Target;
  value: Expression;
}

export interface Foreach extends Located {
  kind: "Foreach";
  key: Name | undefined;
  value: Name;
  collection: Expression;
  body: Statement[];
}

export interface Switch extends Located {
  kind: "Switch";
  subject: Expression;
  cases: { values: Expression[]; body: Statement[] }[];
  otherwise: Statement[] | undefined;
}

export interface Fork extends Located {
  kind: "Fork";
  /** Receives the id of the other thread, on both sides. */
  other: Name | undefined;
  body: Statement[];
}
