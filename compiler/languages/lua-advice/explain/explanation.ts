import type { Span } from "../../../tree.js";

/** A fault as we put it to people. */
export interface Explanation {
  code: string;
  span: Span;
  message: string;
  label?: string;
  hint?: string;
  /** What may stand in for the bytes of `span`, so that parsing can go on. Never longer than they are. */
  replacement?: string;
}
