/** TOOL as it is written. `analyze/` annotates it and `translate/` turns it into the shared tree. */
import type { Located } from "../../../tree.js";
import type { Chain, Previous } from "../../c-like/syntax/chains.js";
import type * as Common from "../../c-like/syntax/nodes.js";

export type Identifier = Common.Identifier;

export interface Program extends Located {
  definitions: Definition[];
  /** What a prompt has outside any function. It gives the value of a last expression. */
  main: FunctionDefinition;
  /** For the debugger: a function that is the value of the chunk. Its class, if it has `this`, is `ANY_CLASS`. */
  watch?: FunctionDefinition;
}

/** In place of a class's name: whichever class `this` has. */
export const ANY_CLASS = "";

export type Definition = ConstantDefinition | ClassDefinition | FunctionDefinition;

export interface ConstantDefinition extends Located {
  kind: "Constant";
  name: Identifier;
  value: Literal;
}

export interface Member extends Identifier {
  isStatic: boolean;
  isMethod: boolean;
}

export interface ClassDefinition extends Located {
  kind: "Class";
  name: Identifier;
  base: Identifier | undefined;
  members: Member[];
}

/** It lives as long as the call. */
export interface Local extends Identifier {
  /** Whether it is assigned in the middle of an expression. */
  changesInExpression?: boolean;
}

export interface FunctionDefinition extends Located {
  kind: "Function";
  /** Of a method: its class. */
  owner: Identifier | undefined;
  name: Identifier;
  parameters: Local[];
  /** Name resolution adds those that the body declares with a type. */
  locals: Local[];
  body: Statement[];
  lastLine: number;
}

export type Expression =
  | Literal
  | Name
  | This
  | Index
  | Call
  | MethodCall
  | ScopedCall
  | New
  | Unary
  | Binary
  | Logical
  | Conditional
  | Assignment
  | Comma
  | Chain<Expression>
  | Previous;

export type Literal = Located & { kind: "Literal" } & (
    | { type: "null"; value: undefined }
    | { type: "Long" | "DWORD" | "Double"; value: number }
    | { type: "String"; value: string }
  );

export type Binding =
  | { kind: "local"; local: Local }
  | { kind: "constant"; value: Literal }
  /** `owner` is the class that declares it. */
  | { kind: "field"; owner: string; isStatic: boolean }
  /** In a method of `owner`, which has an ancestor in another file. */
  | { kind: "fieldOrGlobal"; owner: string }
  | { kind: "global" };

export interface Name extends Identifier {
  kind: "Name";
  /** Set by name resolution. */
  binding?: Binding;
}

export interface This extends Located {
  kind: "This";
}

export type Index = Common.Index<Expression>;

export interface Call extends Located {
  kind: "Call";
  callee: Expression;
  arguments: Expression[];
}

/** `object->method(arguments)` */
export interface MethodCall extends Located {
  kind: "MethodCall";
  object: Expression;
  method: string;
  arguments: Expression[];
}

/** `Owner*->method(arguments)`, the cast call, or `Owner::method(arguments)`. */
export interface ScopedCall extends Located {
  kind: "ScopedCall";
  owner: Identifier;
  method: string;
  isCast: boolean;
  arguments: Expression[];
  /** Set by name resolution: whether the method is certain to be static, or `this` to be of its class. */
  isProven?: boolean;
}

export interface New extends Located {
  kind: "New";
  owner: Identifier;
  arguments: Expression[];
}

export interface Unary extends Located {
  kind: "Unary";
  operator: "+" | "-" | "~" | "!";
  operand: Expression;
}

export type Binary = Common.Binary<Expression>;

export type Logical = Common.Logical<Expression>;

export interface Conditional extends Located {
  kind: "Conditional";
  test: Expression;
  consequent: Expression;
  alternate: Expression;
}

export type Target = Name | Index;

/** Also `+=` and its kind, and `++` and `--`, which have no `value`. */
export interface Assignment extends Located {
  kind: "Assignment";
  /** What combines the old value with `value`, such as `+`, or else `++` or `--`. Absent for `=`. */
  operator: string | undefined;
  target: Target;
  value: Expression | undefined;
  /** Whether its own value is the target's old one, as that of `x++` is. */
  givesOld: boolean;
}

export interface Comma extends Located {
  kind: "Comma";
  items: Expression[];
}

export type Statement =
  | Declaration
  | Common.Evaluation<Expression>
  | Common.If<Expression, Statement>
  | Common.Loop<Expression, Statement>
  | Common.Return<Expression>
  | Common.Jump;

/** A variable with a type's name before it, which is a local from here on. */
export interface Declaration extends Identifier {
  kind: "Declaration";
}
