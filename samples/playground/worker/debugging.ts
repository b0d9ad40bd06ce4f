import { attachDebugger, type Debugger, type Pause, type StackFrame, type Variable } from "moonlift/debugger";
import type { LuaState } from "moonlift/runtime";
import type { Command, Focus, Job, PauseView, Reporter, Row } from "../messages.ts";

const mostChildren = 100;

/** The debugger of one run. It answers the page's commands with all that the page then has to show. */
export class Debugging {
  readonly #file: string;
  readonly #report: Reporter;
  #breakpoints: number[];
  #focus: Focus;
  #debugger: Debugger | undefined;

  constructor(file: string, { breakpoints, focus }: NonNullable<Job["debugging"]>, report: Reporter) {
    this.#file = file;
    this.#report = report;
    this.#breakpoints = breakpoints;
    this.#focus = focus;
  }

  attach(state: LuaState): void {
    let hasMissed = false;
    this.#debugger = attachDebugger(state, {
      onPause: (pause) => {
        this.#focus.frame = 0;
        this.#report({ kind: "paused", view: this.#viewOf(pause), reason: pause.reason });
      },
      onMissed: ({ stack: [{ line }] }) => {
        if (!hasMissed)
          this.#report({ kind: "note", text: `Line ${line} ran where a script cannot be paused.` });
        hasMissed = true;
      },
    });
    this.#debugger.setBreakpoints(this.#file, this.#breakpoints);
    if (this.#breakpoints.length === 0) this.#debugger.pause();
  }

  /** Settles once the debugger holds no script. */
  async whenFree(): Promise<void> {
    while (this.#debugger?.isHolding) await new Promise((resolve) => setTimeout(resolve, 5));
  }

  obey(command: Command): void {
    const paused = this.#debugger?.paused;
    if (command.kind === "breakpoints") {
      this.#debugger?.setBreakpoints(this.#file, (this.#breakpoints = command.lines));
    } else if (command.kind === "focus") {
      this.#focus = command.focus;
      if (paused) this.#report({ kind: "paused", view: this.#viewOf(paused) });
    } else if (paused || command.move === "pause") this.#debugger?.[command.move]();
  }

  #viewOf({ stack }: Pause): PauseView {
    const index = Math.min(this.#focus.frame, stack.length - 1);
    const frame = stack[index];
    const groups = {
      Watch: this.#focus.watches.map((expression) => watch(frame, expression)),
      Locals: frame.locals(),
      Upvalues: frame.upvalues(),
      Globals: frame.globals(),
    };
    return {
      stack: stack.map(({ name, line, file }) => ({ name, line, isInScript: file === this.#file })),
      frame: index,
      sections: Object.entries(groups).map(([title, variables]) => ({
        title,
        rows: this.#rowsOf(variables, title, 0),
      })),
    };
  }

  #rowsOf(variables: Variable[], parent: string, depth: number): Row[] {
    return variables.flatMap(({ name, type, text, children }) => {
      const path = `${parent}\n${name}`;
      const parts = this.#focus.expanded.includes(path) ? (children?.(0, mostChildren + 1) ?? []) : [];
      if (parts.length > mostChildren)
        parts[mostChildren] = { name: "…", type: "", text: "", value: undefined };
      return [
        { path, depth, name, type, text, canExpand: !!children },
        ...this.#rowsOf(parts, path, depth + 1),
      ];
    });
  }
}

function watch(frame: StackFrame, expression: string): Variable {
  try {
    return frame.evaluate(expression);
  } catch (error) {
    const [text] = (error as Error).message.replace(/^(expression(:\d+)+|error\[.*?\]): /, "").split("\n");
    return { name: expression, type: "error", text, value: undefined };
  }
}
