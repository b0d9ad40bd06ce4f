import type { Scalar, Signature, Type } from "../../../../runtime/languages/tinscript/model/types.js";
import type { Located } from "../../../tree.js";
import type { Chain, Previous } from "../../c-like/syntax/chains.js";
import type { If, Jump, Return } from "../../c-like/syntax/nodes.js";

interface Node<Kind extends string> extends Located {
  kind: Kind;
}

/** It keeps its text, because a `return` and a key convert that, and not the value. */
export interface Literal extends Node<"Literal"> {
  type: Scalar;
  text: string;
  /** The text of a `hash("...")`. */
  hashed?: string;
}

export interface Name extends Node<"Name"> {
  name: string;
}

/** `name(...)`, `object.name(...)`, or with a namespace `Parent::name(...)`. */
export interface Call extends Node<"Call"> {
  object: Expression | undefined;
  namespace: string;
  name: string;
  arguments: Expression[];
}

export interface Member extends Node<"Member"> {
  object: Expression;
  name: string;
}

export interface Index extends Node<"Index"> {
  container: Name | Member;
  keys: Expression[];
}

export interface Component extends Node<"Component"> {
  vector: Expression;
  axis: string;
}

export interface Unary extends Node<"Unary"> {
  operator: string;
  operand: Expression;
}

export interface Binary extends Node<"Binary"> {
  operator: string;
  left: Expression;
  right: Expression;
  isParenthesized?: boolean;
}

export interface Create extends Node<"Create"> {
  className: string;
  name: Expression | undefined;
}

export interface Schedule extends Node<"Schedule"> {
  keyword: "schedule" | "repeat" | "execute";
  target: Expression;
  delay: number;
  hash: Expression;
  arguments: Expression[];
}

export type Place = Name | Member | Index | Component;

export type Expression =
  Place | Literal | Node<"Self"> | Call | Unary | Binary | Create | Schedule | Chain<Expression> | Previous;

/** Also `++x` and `--x`. `operator` is what comes before the `=`. */
export interface Assignment extends Node<"Assignment"> {
  target: Place;
  operator: string;
  value: Expression;
}

/** Of a variable, a member, or an entry of a hashtable. */
export interface Declaration extends Node<"Declaration"> {
  type: Type;
  size: number;
  target: Name | Member | Index;
  initial: Assignment | undefined;
}

export interface Definition extends Node<"Definition"> {
  signature: Signature;
  nameAt: Located;
  parametersAt: Located[];
  parent: string | undefined;
  /** Absent in a forward declaration. */
  body: Statement[] | undefined;
  lastLine: number;
}

export interface Loop extends Node<"Loop"> {
  initial: Statement | undefined;
  condition: Expression;
  step: Statement | undefined;
  body: Statement[];
}

/** Braces that belong to no statement. They open no scope. */
export interface Block extends Node<"Block"> {
  body: Statement[];
}

export interface Evaluation extends Node<"Evaluation"> {
  value: Expression;
}

export interface Destroy extends Node<"Destroy"> {
  value: Expression;
}

export type Statement =
  | Assignment
  | Declaration
  | Definition
  | If<Expression, Statement>
  | Loop
  | Return<Expression>
  | Block
  | Evaluation
  | Destroy
  | Jump;

export interface Program extends Located {
  body: Statement[];
}
