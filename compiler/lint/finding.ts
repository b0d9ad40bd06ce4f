import type { Span } from "../tree.js";

export interface Finding {
  code: string;
  span: Span;
  message: string;
  hint: string;
}
