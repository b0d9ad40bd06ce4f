/** The debugger's public shapes. See docs/debugging.md. */

export interface DebuggerOptions {
  /** The state's scripts have paused. They stay so until one of the methods that go on is called. */
  onPause?(pause: Pause): void;
  /**
   * A script has passed a breakpoint where it cannot be suspended, as in `state.run`. It goes on as soon as this
   * returns, so its variables must be read here.
   */
  onMissed?(pause: Pause): void;
}

export interface Breakpoint {
  /** From 1. On a line where no statement begins, it counts for the next one where any does. */
  line: number;
  /** An expression. The script pauses only if it is true or fails. */
  condition?: string;
}

export interface Pause {
  reason: "breakpoint" | "step" | "pause";
  /** The script's own calls, innermost first, through the coroutines that have resumed this one. */
  stack: StackFrame[];
}

/** Its methods work only while that pause lasts. */
export interface StackFrame {
  /** As the source defines the function, or `(main)` or `(anonymous)`. */
  name: string;
  /** The chunk's name, as messages show it. */
  file: string;
  line: number;
  /** The parameters and locals that are in scope. */
  locals(): Variable[];
  /** The variables of enclosing functions that this one uses. */
  upvalues(): Variable[];
  /** Those that scripts or the host have defined, without the standard library. */
  globals(): Variable[];
  /** The value of an expression of the frame's language, which sees the frame's variables. Throws if it fails. */
  evaluate(expression: string): Variable;
  /** Stores the value of an expression in one of the frame's locals or upvalues, or else where the script would. */
  assign(name: string, expression: string): void;
}

export interface Variable {
  name: string;
  /** As the language names it. */
  type: string;
  /** One short line to show. */
  text: string;
  /** As JavaScript sees it. */
  readonly value: unknown;
  /** Its fields or items, from `start` on and at most `count` of them. Absent for a value that can have none. */
  children?(start?: number, count?: number): Variable[];
}

export interface Debugger {
  /** Absent while scripts may run. */
  readonly paused: Pause | undefined;
  /** Whether a script is suspended by the debugger: paused, or about to go on. */
  readonly isHolding: boolean;
  /** Replaces the breakpoints of the chunk with this name. */
  setBreakpoints(file: string, breakpoints: readonly (number | Breakpoint)[]): void;
  /** Pauses at the next statement of any script. */
  pause(): void;
  resume(): void;
  /** Goes on to the next line, also if that is in another function or thread. */
  stepIn(): void;
  /** Goes on to the next line of this function, or of its caller. */
  stepOver(): void;
  /** Goes on to the next line of this function's caller. */
  stepOut(): void;
  /** Lets the scripts go on by themselves. */
  detach(): void;
}
