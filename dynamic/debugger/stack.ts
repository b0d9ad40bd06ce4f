import type { State } from "../../runtime/core/model/state.js";
import { decodeText } from "../../runtime/core/model/text.js";
import { isTable, type Value } from "../../runtime/core/model/values.js";
import { rawEntries } from "../../runtime/core/tables/entries.js";
import { rawSet } from "../../runtime/core/tables/table.js";
import { STOP, type Frame, type Thread } from "../../runtime/debug/frames/frame.js";
import { currentLine } from "../../runtime/debug/frames/levels.js";
import { inCell, type Variable as Binding } from "../../runtime/debug/frames/locals.js";
import { guarded } from "../../runtime/host/border/script-functions.js";
import { fileOf } from "./breakpoints.js";
import { isStandard } from "./languages.js";
import { Scope } from "./scope.js";
import type { StackFrame, Variable } from "./types.js";
import { Variables } from "./variables.js";

/** Runs work on a paused frame, or throws once the pause is over. */
type Guard = <Outcome>(work: () => Outcome) => Outcome;

/** The script's own calls from `innermost` outwards, as the host is shown them. */
export function stackFrom(state: State, innermost: Frame, guard: Guard): StackFrame[] {
  const stack: StackFrame[] = [];
  for (const { top } of threadsAround(innermost.thread)) {
    for (let frame = top; frame !== undefined; frame = frame.caller)
      if (frame.outline) stack.push(stackFrame(new Scope(state, frame, frame === innermost), guard));
  }
  return stack;
}

/** A thread, and those that wait for it. */
function threadsAround(innermost: Thread): Set<Thread> {
  const threads = new Set([innermost]);
  for (const { resumer, coroutine } of threads) {
    const isBase = coroutine.isRoot || coroutine.nesting === 0;
    if (resumer && !isBase) threads.add(resumer);
  }
  return threads;
}

function stackFrame(scope: Scope, guard: Guard): StackFrame {
  const { frame } = scope;
  const { name, points } = frame.outline!;
  const prototype = frame.callee.outline!;
  const variables = new Variables(scope.state, scope.language);
  const shown = (find: () => Binding[]): Variable[] =>
    guard(() => find().flatMap((each) => (each.name === "_ENV" ? [] : variables.of(each.name, each.get()))));
  return {
    name: decodeText(name) || (prototype === prototype.chunk.prototypes[0] ? "(main)" : "(anonymous)"),
    file: fileOf(frame),
    line: scope.isInnermost ? points[frame.statement][STOP] : currentLine(frame),
    locals: () => shown(() => [...scope.locals(), ...scope.varargs()]),
    upvalues: () => shown(() => scope.upvalues()),
    globals: () => shown(() => ownGlobals(scope)),
    evaluate: (expression) => guard(() => variables.of(expression, evaluate(scope, expression))),
    assign: (target, expression) => guard(() => assign(scope, target, expression)),
  };
}

function ownGlobals({ state, language, environment }: Scope): Binding[] {
  const entries = language.globalsOf?.(state) ?? (isTable(environment) ? rawEntries(environment) : []);
  return entries.flatMap(([name, value]) =>
    typeof name !== "string" || isStandard(language, language.dialect ?? state.dialect, name, value)
      ? []
      : inCell(decodeText(name), { value }),
  );
}

function checkExpression(expression: string): string {
  if (typeof expression !== "string") throw new TypeError("An expression must be a string");
  return expression;
}

function evaluate(scope: Scope, expression: string): Value {
  return scope.compile(checkExpression(expression))(scope);
}

function assign(scope: Scope, name: string, expression: string): void {
  const { state, language, environment } = scope;
  const binding = scope.find(name);
  if (binding) {
    const [old, value] = [binding.get(), evaluate(scope, expression)];
    return binding.set(language.storing ? guarded(state, () => language.storing!(old, value)) : value);
  }
  if (typeof name !== "string" || !/^[A-Za-z_]\w*$/.test(name))
    throw new TypeError(`assign takes the name of a variable, not '${String(name)}'`);
  if (language.assigning) return void evaluate(scope, language.assigning(name, checkExpression(expression)));
  if (!isTable(environment)) throw new TypeError(`'${name}' is no local, and this function has no globals`);
  const value = evaluate(scope, expression);
  guarded(state, () => rawSet(environment, name, value));
}
