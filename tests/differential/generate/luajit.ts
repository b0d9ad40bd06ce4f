// What the 5.1 dialect takes from LuaJIT: `goto` and `bit`. In all else it follows lua5.1, where the two differ.
import type { Context } from "./context.js";
import { type Fragment, type Part, commas, expression, statement } from "./fragment.js";
import { masks, shiftCounts } from "./literals.js";

function word(context: Context, depth: number): Fragment {
  const inner = () => word(context, depth - 1);
  const call = (names: string, ...values: Part[]) =>
    expression`bit.${context.pick(names.split(" "))}(${commas(values)})`;
  const leaves = ["a", "b", "a", "b", "-1", "2.5", "3.5", "-7.25", "2^40 + 5", '"0x10"', context.pick(masks)];
  if (depth === 0)
    return expression`${context.chance(80) ? context.pick(leaves) : context.between(-1e9, 1e9)}`;
  return context.choose(
    [4, () => call("band bor bxor", ...context.repeat(1, 3, inner))],
    [
      4,
      () =>
        call(
          "lshift rshift arshift rol ror",
          inner(),
          context.pick<Part>([context.pick(shiftCounts), inner()]),
        ),
    ],
    [2, () => call("tobit bnot bswap", inner())],
    [2, () => expression`(${inner()} ${context.pick(["+", "-"])} ${inner()})`],
  );
}

export function luajitProgram(context: Context): Fragment {
  const any = () => word(context, context.between(1, 2));
  const step = () =>
    context.choose(
      [4, () => statement`${context.pick(["a", "b"])} = pause(${any()})`],
      [2, () => statement`show(${any()}, bit.tohex(${any()}${context.pick(["", ", 4", ", -8", ", 1"])}))`],
      [
        2,
        () => statement`if ${any()} < ${any()} then goto ${context.pick(["continue", "again", "done"])} end`,
      ],
    );
  return statement`local function case(a, b) local turns = 0
    ::again:: turns = turns + 1
    for _ = turns, 3 do ${context.repeat(2, 5, step)} ::continue:: end
    ::done:: return a, b end
    ${context.repeat(3, 3, () => statement`try(case, ${context.between(-2e9, 2e9)}, ${context.between(-40, 40)})`)}`;
}
