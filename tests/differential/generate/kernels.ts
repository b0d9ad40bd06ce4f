// Compiling costs far more than running, so a kernel is small, takes values of every kind, and is run many times.
import type { Context } from "./context.js";
import { type Fragment, type Part, commas, expression, statement } from "./fragment.js";
import * as literals from "./literals.js";
import { objectPrelude } from "./metatables.js";

/** The variables of a kernel, and how likely each family of operators and constants is in it. */
interface Kernel {
  context: Context;
  names: string[];
  floats: number;
  bits: number;
  oddities: number;
}

function constant({ context, floats, bits, oddities }: Kernel) {
  return context.choose(
    [10, () => literals.integerLiteral(context)],
    [floats * 3, () => literals.floatLiteral(context)],
    [bits, () => context.pick(context.pick([literals.masks, literals.moduli, literals.shiftCounts]))],
    [oddities, () => `(${literals.wrongLiteral(context)})`],
  );
}

function place(kernel: Kernel): Part {
  const { context, names } = kernel;
  const index = () =>
    context.choose<Part>(
      [4, () => context.between(1, 3)],
      [2, () => context.pick(["one", "one + 1", "one * 2", "3 - one", "#grid", "#grid - 1", "one / 1"])],
      [kernel.oddities, () => term(kernel, 1)],
    );
  return context.choose<Part>(
    [16, () => context.pick(names)],
    [3, () => context.pick(["record.x", "record.y", "record.inner.x", "shared", "record.inner.y"])],
    [1, () => "common"],
    [2, () => [context.pick(["list", "list", "grid[one]"]), "[", index(), "]"]],
  );
}

/** A call that changes a variable which the expression around it may have read already. */
function effect(kernel: Kernel, inner: () => Part) {
  const { context } = kernel;
  return context.choose(
    [3, () => expression`pause(${inner()})`],
    [2, () => expression`change(${inner()})`],
    [
      1,
      () => expression`(function() ${place(kernel)} = ${constant(kernel)} return ${constant(kernel)} end)()`,
    ],
  );
}

function test(kernel: Kernel, depth: number): Fragment {
  const { context } = kernel;
  const side = () => term(kernel, context.between(0, depth));
  return context.choose(
    [8, () => expression`${side()} ${context.pick(["<", "<=", ">", ">=", "==", "==", "~="])} ${side()}`],
    [1, () => expression`type(${side()}) == "${context.pick(["number", "string", "table", "nil"])}"`],
    [1, () => expression`${context.pick(["not ", ""])}${side()}`],
  );
}

function term(kernel: Kernel, depth: number): Fragment {
  const { context, floats, bits, oddities } = kernel;
  if (depth <= 0 || context.chance(15))
    return expression`${context.chance(70) ? place(kernel) : constant(kernel)}`;
  const inner = () => term(kernel, depth - 1);
  const binary = (operators: string, right: () => Part = inner) =>
    expression`(${inner()} ${context.pick(operators.split(" "))} ${right()})`;
  const either = (choices: string[]) => () => (context.chance(65) ? context.pick(choices) : inner());
  const { integers } = context.features;
  const functions = [
    "math.floor",
    "floor",
    "math.abs",
    "abs",
    "math.ceil",
    ...(floats ? ["math.sqrt", "sqrt"] : []),
  ];
  return context.choose(
    [24, () => binary("+ - *")],
    [3, () => binary("+ -", () => "1")],
    [floats * 2, () => binary("/")],
    [floats, () => binary("^", () => literals.exponent(context))],
    [3 + bits, () => binary(integers ? "% //" : "%", either(literals.moduli))],
    [integers && bits * 2, () => binary("& & | ~", either(literals.masks))],
    [integers && bits, () => binary("<< >>", either(literals.shiftCounts))],
    [integers && bits > 0 && 1, () => expression`(~${inner()})`],
    [bits, () => expression`((${inner()} * ${inner()} + ${inner()}) % ${either(literals.moduli)()})`],
    [2, () => expression`(- ${inner()})`],
    [4, () => expression`${context.pick(functions)}(${inner()})`],
    [1, () => expression`math.${context.pick(["min", "max"])}(${inner()}, ${inner()})`],
    [1, () => expression`#${context.pick(["grid", "grid", '"four"', "text"])}`],
    [oddities, () => expression`(#${inner()})`],
    [2, () => expression`(${test(kernel, depth - 1)} and ${inner()} or ${inner()})`],
    [1, () => binary("or or and")],
    [3, () => effect(kernel, inner)],
  );
}

function steps(kernel: Kernel, room: number): Fragment[] {
  const { context } = kernel;
  const scope = { ...kernel, names: [...kernel.names] };
  const any = () => term(scope, context.pick([0, 1, 1, 1, 2, 2, 3]));
  const declare = () => scope.names[scope.names.push(context.name("v")) - 1];
  const counter = () => {
    const name = context.pick(scope.names);
    return statement`${name} = ${name} ${context.pick(["+", "-"])} ${context.pick(["1", any()])}`;
  };
  const loop = () => {
    const bounds = commas(
      context.repeat(2, context.features.hasSoundSteps ? 3 : 2, () => term(scope, context.between(0, 1))),
    );
    const [index, turns] = [context.name("v"), context.name("turns")];
    return statement`local ${turns} = 0
      for ${index} = ${context.pick<Part>([bounds, "1, 3", "-2, 2, 2", "3, 1, -1", ["1, ", any()]])} do
      ${turns} = ${turns} + 1 if ${turns} > 3 then break end
      ${steps({ ...scope, names: [...scope.names, index, index] }, room - 1)} end`;
  };
  const step = () =>
    context.choose(
      [10, (initial = any()) => statement`local ${declare()} = ${initial}`],
      [6, () => statement`${place(scope)} = ${any()};`],
      [2, counter],
      [1, () => statement`${place(scope)}, ${place(scope)} = ${any()}, ${any()}`],
      [2, () => statement`show(${test(scope, 2)})`],
      [1, () => statement`show(${any()} .. ${context.pick<Part>(['""', any()])})`],
      [room > 0 && 2, () => statement`if ${test(scope, 1)} then ${steps(scope, room - 1)} end`],
      [room > 0 && 3, loop],
    );
  const statements = context.repeat(1, 2 + 2 * room, step);
  // Reading a variable changes what the optimiser may assume of it, so only some are shown as they are.
  const shown = scope.names.slice(-3).map((name) => (context.chance(70) ? name : any()));
  return [
    ...statements,
    statement`${room === 2 ? "return " : "show("}${commas(shown)}${room === 2 ? "" : ")"}`,
  ];
}

export function kernelProgram(context: Context): Fragment {
  const weights = {
    floats: context.pick([0, 1, 3]),
    bits: context.pick([0, 0, 1, 5]),
    oddities: context.pick([0, 0, 0, 1]),
  };
  const kernel = { context, names: ["a", "b", "c"], ...weights };
  const hasObjects = context.chance(15);
  const argument = () =>
    context.choose(
      [12, () => constant(kernel)],
      [4, () => `${context.between(-2, 3)}`],
      [2, () => literals.floatLiteral(context)],
      [hasObjects && 3, () => `object(${constant(kernel)})`],
    );
  const replaced = context.pick(["math.floor", "math.abs", "math.sqrt", "type"]);
  const replacement = context.chance(8) ? statement`${replaced} = function() return ${argument()} end` : [];
  const values = context.repeat(48, 48, () => expression`${argument()}`);
  return statement`${hasObjects ? objectPrelude : []} ${replacement}
    local floor, abs, sqrt, record, list, grid, text, shared = math.floor, math.abs, math.sqrt, {}, {}, {}, "text", 2
    local function change(value) shared = value return overwrite(record, list, value) end
    try_triples(function(a, b, c, one) ${steps(kernel, 2)} end, record, list, grid, ${commas(values)})`;
}
