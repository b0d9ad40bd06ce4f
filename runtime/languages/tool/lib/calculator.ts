import { allocate, spend } from "../../../core/model/meter.js";
import { floatPower } from "../../../core/numbers/power.js";
import { onFloats } from "../../c-like/numbers.js";
import { refuse } from "../model/halt.js";
import { double, ToolValue } from "../model/values.js";
import { builtIn, Family } from "./built-in.js";
import { instanceOf, number, text } from "./parameters.js";
import { isOfType } from "./type-tests.js";

/** It holds the variables of its formulas. */
class Calculator extends ToolValue<Map<string, number>> {
  get typeName(): string {
    return "Calculator";
  }
}

const OF_MATH = `sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh
  exp log log2 log10 sqrt abs floor ceil trunc min max`.split(/\s+/);

type MathFunction = (...values: number[]) => number;

/** Halves go away from zero, as in C. */
const round = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));

/** The `length` of each is its number of arguments. */
const functions = new Map<string, MathFunction>([
  ...OF_MATH.map((name): [string, MathFunction] => [name, Reflect.get(Math, name)]),
  ["ln", Math.log],
  ["pow", floatPower],
  ["round", round],
]);

const TOKEN = /\s*((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[a-z_]\w*|[^]|$)/iy;
const DEEPEST = 200;

/** Evaluates a formula as it reads it. */
class Formula {
  private token = "";
  private offset = 0;
  private depth = 0;

  constructor(
    private readonly source: string,
    private readonly variables: Map<string, number>,
  ) {
    this.advance();
  }

  value(): number {
    const result = this.sum();
    return this.token === "" ? result : this.unexpected("an operator");
  }

  // sum: product { ('+' | '-') product }
  private sum(): number {
    let result = this.product();
    while (/^[-+]$/.test(this.token)) result = onFloats[this.advance() as "+"](result, this.product());
    return result;
  }

  // product: power { ('*' | '/' | '%') power }
  private product(): number {
    let result = this.nestedPower();
    while (/^[*/%]$/.test(this.token)) result = onFloats[this.advance() as "*"](result, this.nestedPower());
    return result;
  }

  private nestedPower(): number {
    if (++this.depth > DEEPEST) refuse("the formula is nested too deeply");
    const result = this.power();
    this.depth--;
    return result;
  }

  // power: ('+' | '-') power | atom ['^' power]
  private power(): number {
    if (this.accept("-")) return -this.nestedPower();
    if (this.accept("+")) return this.nestedPower();
    const base = this.atom();
    return this.accept("^") ? floatPower(base, this.nestedPower()) : base;
  }

  // atom: number | '(' sum ')' | name [arguments]
  private atom(): number {
    if (/^\.?\d/.test(this.token)) return Number(this.advance());
    if (this.accept("(")) return this.closed(this.sum());
    if (!/^[a-z_]/i.test(this.token)) this.unexpected("a value");
    const name = this.advance();
    if (this.accept("(")) return this.call(name);
    return this.variables.get(name) ?? refuse(`the formula's variable '${name}' has no value`);
  }

  // arguments: '(' sum { ',' sum } ')'
  private call(name: string): number {
    const apply = functions.get(name.toLowerCase()) ?? refuse(`a formula has no function '${name}'`);
    const values = [this.sum()];
    while (this.accept(",")) values.push(this.sum());
    if (values.length !== apply.length)
      refuse(`'${name}' takes ${apply.length === 1 ? "one value" : "two values"}`);
    return this.closed(apply(...values));
  }

  private closed(result: number): number {
    return this.accept(")") ? result : this.unexpected("')'");
  }

  private accept(symbol: string): boolean {
    return this.token === symbol && this.advance() !== "";
  }

  private advance(): string {
    const taken = this.token;
    TOKEN.lastIndex = this.offset;
    const [whole, token] = TOKEN.exec(this.source)!;
    spend(1 + (whole.length >> 4));
    this.offset += whole.length;
    this.token = token;
    return taken;
  }

  private unexpected(wanted: string): never {
    const column = this.offset - this.token.length + 1;
    refuse(`expected ${wanted} at ${this.token === "" ? "the end" : `column ${column}`} of the formula`);
  }
}

const calculator = instanceOf(Calculator, "Calculator");

export const calculatorFunctions = new Family({
  Calculator: builtIn([], () => {
    allocate(256);
    return new Calculator(new Map(Object.entries({ pi: Math.PI, e: Math.E })));
  }),
  CalculatorSetVariable: builtIn([calculator, text, number], ({ payload }, name, value) => {
    allocate(32);
    payload.set(name, value);
  }),
  CalculatorEvaluate: builtIn([calculator, text], ({ payload }, source) =>
    double(new Formula(source, payload).value()),
  ),
  IsCalculator: isOfType(Calculator),
});
