import type { Span } from "../../../tree.js";

export type FailureCode =
  | "unexpected-token"
  | "expected-token"
  | "unclosed"
  | "not-a-statement"
  | "not-assignable"
  | "ambiguous-call"
  | "unfinished-string"
  | "unfinished-comment"
  | "invalid-escape"
  | "invalid-long-bracket"
  | "malformed-number"
  | "varargs-outside-function"
  | "assignment-to-constant"
  | "invalid-attribute"
  | "undeclared-global"
  | "break-outside-loop"
  | "undefined-label"
  | "duplicate-label"
  | "jump-into-scope"
  | "limit-exceeded"
  | "source-too-large"
  | "nested-too-deeply";

/** The first fault in a source, thrown to leave the parser. Not an `Error`: nobody needs its stack. */
export class SyntaxFailure {
  /** The token that would have been right. */
  expected: string | undefined;
  /** The token that began the construct that is still open. */
  opener: Span | undefined;
  /** Where the innermost statement began. */
  statementStart = 0;
  /** The last token that was right. */
  previous: Span = { start: 0, end: 0 };
  /** Whether the fault comes just after a statement that had to end its block. */
  followsLastStatement = false;

  constructor(
    readonly code: FailureCode,
    /** What is at fault. */
    readonly span: Span,
    /** Lua's wording, up to its `near`. */
    readonly reason: string,
    /** The token that Lua names after `near`, quoted as Lua quotes it. */
    readonly near: string | undefined,
    readonly line: number | undefined,
  ) {}
}
