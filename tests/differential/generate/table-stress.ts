// One table through many changes, large enough that its keys move between the array and the hash.
import type { Context } from "./context.js";
import { type Fragment, statement } from "./fragment.js";

export function tableStressProgram(context: Context): Fragment {
  const size = context.pick([8, 20, 70, 70, 300, 1100]);
  const bound = () => context.between(-2, size);
  const range = () =>
    context.pick([
      `1, ${bound()}`,
      `${bound()}, 1, -1`,
      `${bound()}, ${bound() + size}`,
      `${bound()}, ${size}, ${context.between(2, 5)}`,
    ]);
  const key = () =>
    context.pick([
      "n",
      "n",
      "n",
      "n",
      "n + 0.5",
      "n / 1",
      "-n",
      "n * 2^40",
      '"k" .. n',
      `n * 7 % ${size}`,
      "names[n % 4 + 1]",
    ]);
  const change = () => context.pick(["nil", "n % 3 == 0 and n or nil", "n + 1"]);
  const step = () =>
    context.choose(
      [6, () => statement`for n = ${range()} do t[${key()}] = n end`],
      [3, () => statement`for n = ${range()} do t[${key()}] = nil end`],
      [2, () => statement`for n = 1, ${size * 2} do t[n + ${context.between(1, 9)}], t[n] = n, nil end`],
      [
        2,
        () =>
          statement`for k, n in ${context.pick(["pairs(t)", "next, t", "ipairs(t)"])} do t[k] = ${change()} ${context.pick(["", "local _ = #t", "next(t)"])} end`,
      ],
      [1, () => statement`do local k, n = next(t) while k do t[k] = ${change()} k, n = next(t, k) end end`],
      [1, () => statement`while next(t) do t[next(t)] = nil end`],
      [
        1,
        () =>
          statement`for n in ipairs(t) do if n < ${bound()} then t[n + ${context.between(1, 2)}] = ${change()} end end`,
      ],
      [1, () => statement`t.${context.pick(["x", "y"])} = ${context.pick(["1", "nil"])}`],
      [context.features.integers && 1, () => statement`table.move(t, ${bound()}, ${bound()}, ${bound()})`],
    );
  return statement`local names = { "x", "y", "k1", "__x" }
    local function digest(t)
    local count, sum, found, items, border = 0, 0, 0, 0, #t
    for k, n in pairs(t) do count, sum = count + 1, sum + n * (type(k) == "string" and #k or k % 16) assert(t[k] == n) end
    for n = -2, ${size + 9} do found = found + (t[n] or 0) + (t["k" .. n] or 0) end
    for n in ipairs(t) do items = n end
    show(count, sum, found, items, t.x, t.k1, border == 0 or t[border] ~= nil, t[border + 1])
    end
    try(function(t) ${context.repeat(2, 8, () => [step(), ...context.repeat(0, 1, () => statement`digest(t)`)])} digest(t) end, ${context.pick(["{}", "{ 1, 2, nil, 4 }", "{ x = 1, [3] = 3 }", 'setmetatable({ 1 }, { __mode = "k" })'])})`;
}
