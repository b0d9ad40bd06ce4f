import type { Slip } from "../../../diagnostics/slips.js";

/** What sets one language's tokens apart from another's. */
export interface Vocabulary {
  /** The kind of token that each reserved word gives: usually itself, but `and` may give `&&`. */
  words: ReadonlyMap<string, string>;
  /** Sticky patterns for numbers and symbols, tried in order. Without a kind, a token's kind is its text. */
  patterns: [kind: string | undefined, pattern: RegExp][];
  /** By opening quote. */
  quotes: Partial<Record<string, Quote>>;
  /** Advice on characters that belong to other languages. */
  strayHints: Partial<Record<string, string>>;
  /** Advice where the parser meets a token that it cannot take. */
  slips?: Slip[];
}

export interface Quote {
  kind: "<string>" | "<char>";
  /** How the text can hold its own quote. */
  escape: "backslash" | "doubling" | "none";
  spansLines: boolean;
}

/** Entries for `words`, from a list with spaces between. */
export function keywords(list: string): [string, string][] {
  return list.split(/\s+/).map((word) => [word, word]);
}
