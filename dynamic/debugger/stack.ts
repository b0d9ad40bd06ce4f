import type { Language } from "../../compiler/interface/language.js";
import { instantiate } from "../../runtime/core/chunks/chunk.js";
import { NATIVE } from "../../runtime/core/model/sites.js";
import type { State } from "../../runtime/core/model/state.js";
import { decodeText, encodeText } from "../../runtime/core/model/text.js";
import { isTable, type LuaFunction, type Value } from "../../runtime/core/model/values.js";
import { rawEntries } from "../../runtime/core/tables/entries.js";
import { rawSet } from "../../runtime/core/tables/table.js";
import { STOP, type Frame } from "../../runtime/debug/frames/frame.js";
import { currentLine } from "../../runtime/debug/frames/levels.js";
import { inCell, localsOf, type Variable as Binding } from "../../runtime/debug/frames/locals.js";
import { cellAt } from "../../runtime/debug/reflection/closures.js";
import { guarded } from "../../runtime/host/border/script-functions.js";
import { compileChunk } from "../compile-chunk.js";
import { fileOf } from "./breakpoints.js";
import { isStandard, languageOfDialect } from "./languages.js";
import type { StackFrame, Variable } from "./types.js";
import { Variables } from "./variables.js";

const RECEIVER = /^(self|this)$/;

function watchingInLua(expression: string, names: string[]): string {
  return `return function(${names.join()}) return ${expression}\nend`;
}

/** A front end may keep a variable in a cell of its own making. */
function opened(binding: Binding): Binding {
  const held: unknown = binding.get();
  const isCell =
    typeof held === "object" && Object.getPrototypeOf(held) === Object.prototype && !isTable(held);
  return isCell ? inCell(binding.name, held as { value: Value }) : binding;
}

/** The variables that one frame sees. */
export class Scope {
  readonly language: Language;
  private readonly dialect: string;

  /** `isInnermost` if the frame waits before a statement, and not in a call. */
  constructor(
    private readonly state: State,
    readonly frame: Frame,
    readonly isInnermost: boolean,
  ) {
    this.dialect = frame.callee.outline!.chunk.dialect;
    this.language = languageOfDialect(this.dialect);
  }

  /** Of two with one name, only the later can be named. */
  locals(): Binding[] {
    const { frame } = this;
    const all = localsOf(frame, this.isInnermost ? frame.statement : frame.at);
    return [
      ...new Map(
        all.filter(({ name }) => name[0] !== "(").map((local) => [local.name, opened(local)]),
      ).values(),
    ];
  }

  upvalues(): Binding[] {
    const { outline, cells } = this.frame.callee;
    return outline!.upvalues.map((name, index) => inCell(name, cellAt(cells!, index + 1)));
  }

  find(name: string): Binding | undefined {
    return [...this.locals(), ...this.upvalues()].find((binding) => binding.name === name);
  }

  get environment(): Value {
    return this.find("_ENV")?.get() ?? this.frame.callee.env ?? this.state.globals;
  }

  /** Gives a function that evaluates `expression` in any frame at this point. */
  compile(expression: string): (scope: Scope) => Value {
    const { state, language } = this;
    const isLua = language.dialect?.conversion === undefined;
    const visible = new Set([...this.locals(), ...(isLua ? this.upvalues() : [])].map(({ name }) => name));
    const names = [...visible].filter((name) => RECEIVER.test(name) || expression.includes(name));
    const source = (language.watching ?? watchingInLua)(expression, names);
    const chosen = isLua ? { lua: this.dialect } : { language: language.name };
    const chunk = compileChunk(source, {
      ...chosen,
      name: "expression",
      metered: !!state.limiter,
      interactive: true,
    });
    return (scope) =>
      guarded(state, () => {
        const main = instantiate(state, chunk);
        main.env = scope.environment;
        const evaluate = main(NATIVE) as LuaFunction;
        return evaluate(NATIVE, ...names.map((name) => scope.find(name)!.get())) as Value;
      });
  }
}

/** Runs work on a paused frame, or throws once the pause is over. */
export type Guard = <Outcome>(work: () => Outcome) => Outcome;

export function stackFrame(state: State, scope: Scope, guard: Guard): StackFrame {
  const { frame, language } = scope;
  const { outline, callee } = frame;
  const variables = new Variables(state, language);
  const isLua = language.dialect?.conversion === undefined;
  const shown = (bindings: Binding[]): Variable[] =>
    guard(() =>
      bindings.filter(({ name }) => name !== "_ENV").map(({ name, get }) => variables.of(name, get())),
    );
  const evaluate = (expression: string): Value => {
    if (typeof expression !== "string") throw new TypeError("An expression must be a string");
    return guard(() => scope.compile(expression)(scope));
  };
  return {
    name:
      decodeText(outline!.name) ||
      (callee.outline === callee.outline!.chunk.prototypes[0] ? "(main)" : "(anonymous)"),
    file: fileOf(frame),
    line: scope.isInnermost ? outline!.points[frame.statement][STOP] : currentLine(frame),
    locals() {
      const extras = frame.varargs?.map((value, index) => inCell(`...${index + 1}`, { value })) ?? [];
      return shown([...scope.locals(), ...(isLua ? extras : [])]);
    },
    upvalues: () => shown(isLua ? scope.upvalues() : []),
    globals() {
      const { environment } = scope;
      const entries = language.globalsOf?.(state) ?? (isTable(environment) ? rawEntries(environment) : []);
      const own = entries.filter(
        ([name, value]) =>
          typeof name === "string" && !isStandard(language, language.dialect ?? state.dialect, name, value),
      );
      return shown(own.map(([name, value]) => inCell(decodeText(name as string), { value })));
    },
    evaluate: (expression) => variables.of(expression, evaluate(expression)),
    assign(name, expression) {
      const value = evaluate(expression);
      const [binding, { environment }] = [scope.find(name), scope];
      if (binding) binding.set(value);
      else if (isTable(environment)) guarded(state, () => rawSet(environment, encodeText(name), value));
    },
  };
}
