import type { Dice } from "./dice.js";
import { libraryCall } from "./library.js";

/** Where code is being written: the locals in sight, and those of the enclosing function. */
export interface Scope {
  dice: Dice;
  locals: string[];
  outer: string[];
  depth: number;
}

export type Sort = "number" | "string" | "any";

const NUMERALS =
  "0 1 2 3 4 7 10 255 0.5 0.1 2.75 .25 3. 1e3 1e-3 1.5E2 100000 1234567 16777217 2147483648 1e15 123456.789 0.3333333333333333 1e38";
const STRINGS = `"" "a" "abc" "Hello_World" "12" "-3.5" "1e2" "0x10" "10" "9" "a.b-c" 'q"q' "t\\tb" "\\q" "\\65\\066" [[x[[y]]z]] "k1" "x" "n" "(a(b))c" "a=1,b=22"`;

export function numeral(dice: Dice): string {
  return dice.oneIn(2) ? String(dice.below(6)) : dice.word(NUMERALS);
}

export function text(dice: Dice): string {
  return dice.oneIn(8) ? dice.pick(['" 7 "', '"two words  here"', "[[\nline]]"]) : dice.word(STRINGS);
}

function deeper(scope: Scope): Scope {
  return { ...scope, depth: scope.depth + 1 };
}

export function variable({ dice, locals }: Scope): string {
  return locals.length > 0 && !dice.oneIn(3) ? dice.pick(locals) : dice.word("G1 G2 G3");
}

export function indexed(scope: Scope): string {
  const { dice } = scope;
  const subject = dice.oneIn(8) ? variable(scope) : dice.word("L R R A B");
  if (dice.oneIn(2)) return `${subject}.${dice.word("x y k1 id sub sub.x")}`;
  return `${subject}[ ${dice.oneIn(6) ? expression(deeper(scope)) : dice.word('1 2 3 4 "x" "k1" 1.5')} ]`;
}

function leaf(scope: Scope, sort: Sort): string {
  const { dice, outer } = scope;
  if (sort === "number") return dice.oneIn(4) ? dice.word("N1 N2") : numeral(dice);
  if (sort === "string") return dice.oneIn(4) ? "S1" : text(dice);
  return dice.either(
    () => numeral(dice),
    () => text(dice),
    () => variable(scope),
    () => variable(scope),
    () => dice.word("nil true false A B A B L unset"),
    outer.length > 0 && (() => (dice.since("5.0") ? "" : "%") + dice.pick([...outer, "G1"])),
  );
}

export function constructor(scope: Scope): string {
  const { dice } = scope;
  const value = (): string => expression(deeper(scope));
  const key = (): string =>
    dice.since("3.0") && dice.oneIn(3)
      ? `[ ${dice.oneIn(3) ? value() : dice.word('1 2 "x" 5')} ]`
      : dice.word("x y k1");
  const parts = [
    dice.several(0, 3, value).join(", "),
    dice.several(0, 3, () => `${key()} = ${value()}`).join(", "),
  ];
  if (dice.since("3.1") && dice.oneIn(3)) parts.reverse();
  return `{${parts.filter(Boolean).join("; ")}}`;
}

export function call(scope: Scope): string {
  const { dice } = scope;
  const values = dice.several(0, 3, () => expression(deeper(scope))).join(", ");
  return `${dice.oneIn(12) ? dice.pick([variable(scope), "A", "R.y", "R:y"]) : dice.word("none one three same count R:method A:method")}(${values})`;
}

/** Lua 5.0 miscompiles two `not`s around an `and` or an `or`, and gives an operand for a boolean. A call parts them. */
function negation(dice: Dice, operand: string): string {
  const isMiscompiled = dice.since("5.0") && /\bnot\b.*\b(and|or)\b/s.test(operand);
  return isMiscompiled ? `not same(${operand})` : `not ${operand}`;
}

/** Mostly of the sort that is asked for. Operators stand without parentheses, so that precedence counts. */
export function expression(scope: Scope, wanted: Sort = "any"): string {
  const { dice } = scope;
  const sort = dice.oneIn(14) ? "any" : wanted;
  if (dice.below(4) < scope.depth || dice.oneIn(4)) return leaf(scope, sort);
  const inner = deeper(scope);
  const part = (of: Sort): string => (dice.oneIn(3) ? `(${expression(inner, of)})` : expression(inner, of));
  const arithmetic = (): string => `${part("number")} ${dice.word("+ - * / + -")} ${part("number")}`;
  const joined = (): string => `${part(dice.pick(["string", "number"]))} .. ${part("string")}`;
  if (sort === "string") return dice.either(joined, () => libraryCall(inner, "string"));
  if (sort === "number") {
    const power = (): string => `${dice.word("2 3 0.5 10 A")} ^ ${dice.word('2 3 -1 0 "2" B')}`;
    return dice.either(
      arithmetic,
      arithmetic,
      () => `- ${part("number")}`,
      power,
      () => libraryCall(inner, "number"),
    );
  }
  const ordered = dice.pick<Sort>(["number", "number", "string", "any"]);
  return dice.either(
    arithmetic,
    joined,
    () => `${dice.word("A B")} ${dice.word("+ - * / .. < <= > >= ==")} ${part("any")}`,
    () => `${part(ordered)} ${dice.word("< <= > >=")} ${part(ordered)}`,
    () => `${part("any")} ${dice.word("== ~=")} ${part("any")}`,
    () => `${part("any")} ${dice.word("and or")} ${part("any")}`,
    () => `${part("any")} ${dice.word("and or")} ${part("any")} ${dice.word("and or")} ${part("any")}`,
    () => negation(dice, part("any")),
    () => indexed(inner),
    () => call(inner),
    () => `(${call(inner)})`,
    () => constructor(inner),
    () => libraryCall(inner, "any"),
  );
}
