/** The nodes that C's relatives share. Each takes the language's own unions of expressions and statements. */
import type { Located } from "../../../tree.js";

export interface Identifier extends Located {
  name: string;
}

export interface Index<Expression> extends Located {
  kind: "Index";
  object: Expression;
  key: Expression;
}

export interface Binary<Expression, Operator = string> extends Located {
  kind: "Binary";
  operator: Operator;
  left: Expression;
  right: Expression;
}

export interface Logical<Expression> extends Located {
  kind: "Logical";
  operator: "&&" | "||";
  left: Expression;
  right: Expression;
}

export interface Evaluation<Expression> extends Located {
  kind: "Evaluation";
  expression: Expression;
}

export interface Clauses<Expression, Statement> {
  clauses: { condition: Expression; body: Statement[] }[];
  otherwise: Statement[] | undefined;
}

export interface If<Expression, Statement> extends Located, Clauses<Expression, Statement> {
  kind: "If";
}

/** `while`, its form that tests last, and `for` without its first part. */
export interface Loop<Expression, Statement> extends Located {
  kind: "Loop";
  condition: Expression | undefined;
  testsFirst: boolean;
  step: Statement[];
  body: Statement[];
}

export interface Return<Expression> extends Located {
  kind: "Return";
  value: Expression | undefined;
}

export interface Jump extends Located {
  kind: "Break" | "Continue";
}

export type Control<Expression, Statement> =
  If<Expression, Statement> | Loop<Expression, Statement> | Return<Expression> | Jump;
