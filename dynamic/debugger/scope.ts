import type { Language } from "../../compiler/interface/language.js";
import type { State } from "../../runtime/core/model/state.js";
import { isTable, type Value } from "../../runtime/core/model/values.js";
import type { Frame } from "../../runtime/debug/frames/frame.js";
import { inCell, itemOf, localsOf, type Variable as Binding } from "../../runtime/debug/frames/locals.js";
import { cellAt } from "../../runtime/debug/reflection/closures.js";
import { ENCLOSING, type Constant } from "../../runtime/debug/reflection/format.js";
import { compileExpression } from "./expressions.js";
import { languageOfDialect } from "./languages.js";

const RECEIVER = /^(self|this)$/;

/** An expression that has been compiled for one point of a function. It takes any frame at that point. */
export type Evaluator = (scope: Scope) => Value;

/** The variables that one frame sees. */
export class Scope {
  readonly language: Language;
  readonly isLua: boolean;
  private readonly dialect: string;

  /** `isInnermost` if the frame waits before a statement, and not in a call. */
  constructor(
    readonly state: State,
    readonly frame: Frame,
    readonly isInnermost: boolean,
  ) {
    this.dialect = frame.callee.outline!.chunk.dialect;
    this.language = languageOfDialect(this.dialect);
    this.isLua = this.language.dialect?.conversion === undefined;
  }

  /** In the order of their declarations. Of two with one name, only the later can be named. */
  locals(): Binding[] {
    const { frame } = this;
    const { locals, constants = [] } = frame.outline!;
    const point = this.isInnermost ? frame.statement : frame.at;
    const isInScope = ([, first, end]: [string, number, number, unknown]): boolean =>
      first !== ENCLOSING && first <= point && point < end;
    const inSlots = localsOf(frame, point);
    const declared = [
      ...locals.filter(isInScope).map(([, first], slot) => ({ first, binding: inSlots[slot] })),
      ...constants.filter(isInScope).map((each) => ({ first: each[1], binding: this.constant(each) })),
    ];
    const named = new Map<string, Binding>();
    for (const { binding } of declared.sort((one, other) => one.first - other.first))
      if (binding.name[0] !== "(") named.set(binding.name, this.isLua ? binding : opened(binding));
    return [...named.values()];
  }

  /** The values of Lua's `...`. */
  varargs(): Binding[] {
    const varargs = (this.isLua && this.frame.varargs) || [];
    return varargs.map((_, index) => itemOf(`...${index + 1}`, varargs, index));
  }

  /** The functions of the other languages capture only what their front ends make up. */
  upvalues(): Binding[] {
    if (!this.isLua) return [];
    const constants = this.frame.outline!.constants?.filter(([, first]) => first === ENCLOSING) ?? [];
    return [...this.captured(), ...constants.map((each) => this.constant(each))];
  }

  find(name: string): Binding | undefined {
    return [...this.locals(), ...this.varargs(), ...this.upvalues()].find((binding) => binding.name === name);
  }

  get environment(): Value {
    const own = [...this.locals(), ...this.captured()].find(({ name }) => name === "_ENV");
    return own?.get() ?? this.frame.callee.env ?? this.state.globals;
  }

  compile(expression: string): Evaluator {
    const visible = new Set([...this.locals(), ...this.upvalues()].map(({ name }) => name));
    const names = [...visible].filter((name) => RECEIVER.test(name) || expression.includes(name));
    const takesVarargs = this.isLua && this.frame.varargs !== undefined && expression.includes("...");
    const parameters = takesVarargs ? [...names, "..."] : names;
    const run = compileExpression(this.state, this.dialect, expression, parameters);
    return (scope) => {
      const bindings = [...names.map((name) => scope.find(name)!), ...(takesVarargs ? scope.varargs() : [])];
      const values = bindings.map((binding) => binding.get());
      return run(scope.environment, values);
    };
  }

  private captured(): Binding[] {
    const { outline, cells } = this.frame.callee;
    return outline!.upvalues.map((name, index) => inCell(name, cellAt(cells!, index + 1)));
  }

  private constant([name, , , text]: Constant): Binding {
    return {
      name,
      get: () => compileExpression(this.state, this.dialect, text, [])(undefined, []),
      set() {
        throw new TypeError(`'${name}' is a constant`);
      },
    };
  }
}

/** A front end may keep a variable in a cell of its own making. */
function opened(binding: Binding): Binding {
  const held: unknown = binding.get();
  const isCell =
    typeof held === "object" && Object.getPrototypeOf(held) === Object.prototype && !isTable(held);
  return isCell ? inCell(binding.name, held as { value: Value }) : binding;
}
