import type { CompileResult } from "moonlift";
import type { Language } from "./languages.ts";

/** What the page asks the worker to compile and run. */
export interface Job {
  kind: "run";
  source: string;
  language: Language;
  optimize: "speed" | "size" | "readable";
  /** For a run under the debugger. Without breakpoints, it pauses at its first statement. */
  debugging?: { breakpoints: number[]; focus: Focus };
}

/** What the page wants to see of a paused script. */
export interface Focus {
  /** An index into the stack. */
  frame: number;
  /** The paths of the rows whose parts are shown. */
  expanded: string[];
  watches: string[];
}

export type Move = "resume" | "pause" | "stepIn" | "stepOver" | "stepOut";

/** What the page tells a job that runs under the debugger. */
export type Command =
  { kind: "move"; move: Move } | { kind: "breakpoints"; lines: number[] } | { kind: "focus"; focus: Focus };

/** A variable, or a part of one. */
export interface Row {
  path: string;
  depth: number;
  name: string;
  /** `error` for an expression that failed. */
  type: string;
  text: string;
  canExpand: boolean;
}

export interface PauseView {
  stack: { name: string; line: number; isInScript: boolean }[];
  frame: number;
  sections: { title: string; rows: Row[] }[];
}

/** What the worker answers. The last report on a job is `finished`. */
export type Report =
  | { kind: "started" }
  | { kind: "compiled"; result: CompileResult }
  | { kind: "output"; text: string }
  | { kind: "note"; text: string }
  | { kind: "error"; text: string; line?: number }
  /** With `reason` the script has just paused, and without it the focus has changed. */
  | { kind: "paused"; view: PauseView; reason?: "breakpoint" | "step" | "pause" }
  | { kind: "finished"; status: string };

export type Reporter = (report: Report) => void;

export const mostSeconds = 5;
