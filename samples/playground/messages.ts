import type { CompileResult } from "moonlift";

export type Language = "5.1" | "5.2" | "5.3" | "5.4" | "5.5" | "gamemonkey";

/** What the page asks the worker to compile and run. */
export interface Job {
  source: string;
  language: Language;
  optimize: "speed" | "size";
}

/** What the worker answers. The last report on a job is `finished`. */
export type Report =
  | { kind: "started" }
  | { kind: "compiled"; result: CompileResult }
  | { kind: "output"; text: string }
  | { kind: "note"; text: string }
  | { kind: "error"; text: string; line?: number }
  | { kind: "finished"; status: string };

export const mostSeconds = 5;
