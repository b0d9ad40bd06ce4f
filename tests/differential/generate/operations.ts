// Every operation here is exact, or rounded as IEEE 754 prescribes. Those that C libraries round each in
// their own way, and those that turn a NaN into text, are only ever printed: see library.ts.
import type { Context, Kind } from "./context.js";
import { operand, prefix, value, variablesOf } from "./expressions.js";
import { type Fragment, type Part, commas, expression } from "./fragment.js";
import { exponent, masks, moduli, shiftCounts, stringLiteral } from "./literals.js";

function binary(left: Part, operator: string, right: Part) {
  return expression`(${left} ${operator} ${right})`;
}

function bitwise(context: Context, depth: number): Fragment {
  const integer = () => operand(context, "integer", depth);
  const count = () => (context.chance(75) ? context.pick(shiftCounts) : integer());
  const rotation = (subject: Part, by: Part) =>
    expression`((${subject} << ${by}) | (${subject} >> (32 - ${by})))`;
  return context.choose(
    [4, () => binary(integer(), context.pick(["&", "|", "~"]), integer())],
    [4, () => binary(integer(), "&", context.pick(masks))],
    [1, () => binary(context.pick(masks), context.pick(["&", "|", "~"]), integer())],
    [4, () => binary(integer(), context.pick(["<<", ">>"]), count())],
    [
      2,
      () =>
        binary(binary(integer(), context.pick(["*", "+", "-", "<<"]), integer()), "&", context.pick(masks)),
    ],
    [1, () => binary(rotation(value(context, "integer", 0), count()), "&", "0xffffffff")],
    [1, () => expression`(~${integer()})`],
  );
}

function bit32Call(context: Context, depth: number) {
  const word = () => expression`${value(context, "integer", depth)} % 2^32`;
  return context.choose(
    [2, () => expression`bit32.${context.pick(["band", "bor", "bxor"])}(${word()}, ${word()})`],
    [
      2,
      () =>
        expression`bit32.${context.pick(["lshift", "rshift", "arshift", "lrotate"])}(${word()}, ${context.pick(shiftCounts)})`,
    ],
    [1, () => expression`bit32.bnot(${word()})`],
  );
}

/** The operations that give an integer for integers, and otherwise a float. */
function arithmetic(context: Context, kind: Kind, depth: number) {
  const same = () => operand(context, kind, depth);
  const other = () => operand(context, kind === "float" ? "number" : kind, depth);
  const either = (operator: string) =>
    context.chance(50) ? binary(same(), operator, other()) : binary(other(), operator, same());
  const division = () => context.pick(context.features.integers ? ["%", "%", "//"] : ["%"]);
  return context.choose(
    [14, () => either(context.pick(["+", "-", "*"]))],
    [3, () => binary(same(), division(), context.pick(moduli))],
    [2, () => either(division())],
    [1, () => expression`(- ${same()})`],
    [1, () => expression`math.abs(${same()})`],
    [1, () => expression`math.${context.pick(["min", "max"])}(${commas(context.repeat(1, 3, same))})`],
  );
}

function integerOperation(context: Context, depth: number) {
  const text = () => value(context, "string", depth);
  const position = () => (context.chance(70) ? context.between(-2, 3) : value(context, "integer", 0));
  const rounding = () => context.pick(["floor", "ceil"]);
  return context.choose(
    [12, () => arithmetic(context, "integer", depth)],
    [context.features.integers && 10, () => bitwise(context, depth)],
    [context.features.bit32 && 3, () => bit32Call(context, depth)],
    [1, () => expression`#${context.chance(50) ? text() : prefix(context, "list")}`],
    [1, () => expression`math.${rounding()}(${operand(context, "number", depth)})`],
    [1, () => expression`math.${rounding()}(${value(context, "integer", depth)} / ${context.pick(moduli)})`],
    [1, () => expression`((${text()}):byte(${position()}) or 0)`],
    [context.isVararg && 1, () => expression`select("#", ...)`],
  );
}

function floatOperation(context: Context, depth: number) {
  const number = () => operand(context, "number", depth);
  return context.choose(
    [10, () => arithmetic(context, "float", depth)],
    [4, () => binary(number(), "/", number())],
    [1, () => binary(number(), "^", exponent(context))],
    [
      1,
      () =>
        binary(
          "2",
          "^",
          binary(expression`#${value(context, "string", 0)}`, "*", context.pick(["1", "-3", "8"])),
        ),
    ],
    [1, () => expression`math.sqrt(${number()})`],
  );
}

/** Only one operand of a concatenation is a variable, so that no loop can double a string. */
function stringOperation(context: Context, depth: number) {
  const text = () => value(context, "string", depth);
  const piece = () =>
    context.chance(70) ? stringLiteral(context) : context.pick(["1", "2.0", "1e15", "0.5"]);
  const position = () => (context.chance(70) ? context.between(-4, 5) : value(context, "integer", 0));
  return context.choose(
    [3, () => binary(text(), "..", piece())],
    [2, () => expression`(${piece()} .. ${text()} .. ${piece()})`],
    [2, () => expression`(${text()}):sub(${commas(context.repeat(1, 2, position))})`],
    [1, () => expression`string.sub(${text()}, ${position()}, ${position()})`],
    [1, () => expression`(${text()}):${context.pick(["upper", "lower", "reverse"])}()`],
    [1, () => expression`type(${value(context, "any", depth)})`],
  );
}

function booleanOperation(context: Context, depth: number) {
  const order = () => context.pick(["<", "<=", ">", ">="]);
  const equality = () => context.pick(["==", "~="]);
  const compare = (operator: string, kind: Kind) =>
    binary(operand(context, kind, depth), operator, operand(context, kind, depth));
  const typeName = () => context.pick(["number", "string", "table", "nil", "function", "boolean"]);
  const numeric = () => context.pick(["integer", "float", "number"] as const);
  return context.choose(
    [7, () => compare(order(), numeric())],
    [4, () => compare(equality(), numeric())],
    [1, () => compare(order(), "string")],
    [2, () => compare(equality(), context.pick(["any", "string"]))],
    [
      variablesOf(context, "object").length > 0 && 3,
      () => compare(context.pick([order(), equality()]), "object"),
    ],
    [1, () => expression`(type(${value(context, "any", depth)}) ${equality()} "${typeName()}")`],
    [2, () => compare(context.pick(["and", "or"]), "boolean")],
    [1, () => expression`(not ${value(context, "any", depth)})`],
  );
}

function objectOperation(context: Context, depth: number) {
  const object = prefix(context, "object");
  const other = () => value(context, context.pick(["number", "string", "object"]), depth);
  const bits = context.features.integers ? ["//", "&", "|", "~", "<<", ">>"] : [];
  const operator = context.pick(["+", "-", "*", "/", "%", "^", "..", ...bits]);
  return context.choose(
    [3, () => binary(object, operator, other())],
    [2, () => binary(other(), operator, object)],
    [1, () => expression`(${context.pick(["-", "#", context.features.integers ? "~" : "-"])}${object})`],
    [1, () => expression`${object}.${context.pick(["x", "missing"])}`],
    [1, () => expression`${object}[${other()}]`],
    [1, () => expression`(${object}(${other()}))`],
  );
}

/** An operator or library call that gives a value of that kind, for the kinds that have one. */
export function operation(context: Context, kind: Kind, depth: number): Fragment | undefined {
  const anything = () => value(context, "any", depth);
  switch (kind) {
    case "integer":
      return integerOperation(context, depth);
    case "float":
      return floatOperation(context, depth);
    case "string":
      return stringOperation(context, depth);
    case "boolean":
      return booleanOperation(context, depth);
    case "number":
      return context.choose(
        [6, () => arithmetic(context, "number", depth)],
        [2, () => integerOperation(context, depth)],
        [2, () => floatOperation(context, depth)],
        [variablesOf(context, "object").length > 0 && 4, () => objectOperation(context, depth)],
      );
    case "any":
      return context.choose(
        [
          6,
          () => operation(context, context.pick(["number", "number", "integer", "string", "boolean"]), depth),
        ],
        [1, () => binary(anything(), context.pick(["and", "or"]), anything())],
      );
  }
}
