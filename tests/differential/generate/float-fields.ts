// Floats in fields and lists that pass through whole values, beside integers under the same keys. However a
// float is stored, every way of reading it must give a float, and every way of reading an integer an integer.
import type { Context } from "./context.js";
import { type Fragment, type Part, commas, expression, statement } from "./fragment.js";
import { floatLiteral, integerLiteral } from "./literals.js";

const fields = ["x", "vx", "mass"];
const steps = ["0.5", "0.5", "0.25", "1.5", "1.0", "2.0", "(-0.5)", "0.0"];

function number(context: Context) {
  return context.choose(
    [12, () => context.pick(steps)],
    [3, () => `${context.between(0, 4)}`],
    [1, () => floatLiteral(context)],
    [1, () => integerLiteral(context)],
  );
}

function place(context: Context) {
  return context.choose(
    [8, () => `${context.pick(["body", "body", "other"])}.${context.pick(fields)}`],
    [1, () => `body[same("${context.pick(fields)}")]`],
    [3, () => `list[${context.pick(["1", "2", "turn"])}]`],
    [1, () => context.pick(["total", "energy"])],
  );
}

function term(context: Context, depth: number): Fragment {
  if (depth === 0) return expression`${context.pick([place, place, place, number])(context)}`;
  const inner = () => term(context, context.between(0, depth - 1));
  return context.choose(
    [8, () => expression`(${inner()} ${context.pick(["+", "+", "-", "*"])} ${inner()})`],
    [3, () => expression`(${inner()} ${context.pick(["+", "*"])} ${context.pick(["dt", "turn"])})`],
    [2, () => expression`(${inner()} / ${context.pick(["2", "4", "1", "dt"])})`],
    [1, () => expression`(${inner()} ${context.features.integers ? context.pick(["//", "%"]) : "%"} 2)`],
    [1, () => expression`(- ${inner()})`],
    [
      2,
      () => expression`${context.pick(["math.floor", "math.abs", "math.sqrt", "pause", "same"])}(${inner()})`,
    ],
    [1, () => expression`(${inner()} < ${inner()} and ${inner()} or ${inner()})`],
  );
}

function update(context: Context): Fragment {
  const [target, field] = [place(context), context.pick(fields)];
  const any = () => term(context, context.between(0, 2));
  return context.choose(
    [8, () => statement`${target} = ${target} ${context.pick(["+", "+", "-", "*"])} ${any()}`],
    [5, () => statement`${target} = ${any()}`],
    [2, (other = place(context)) => statement`${target}, ${other} = ${other}, ${target}`],
    [2, () => statement`local held = ${target} ${target} = ${any()} ${place(context)} = held`],
    [1, () => statement`rawset(body, "${field}", ${any()})`],
    [1, () => statement`other = ${constructor(context, any)}`],
    [1, () => statement`for key, item in pairs(other) do rawset(body, key, item) end`],
    [1, () => statement`table.insert(list, 1, ${any()}) ${target} = table.remove(list)`],
    [1, () => statement`body.${field} = nil show(body.${field}) body.${field} = ${number(context)}`],
    [3, () => statement`show(${reading(context)})`],
  );
}

function reading(context: Context): Part {
  const [subject, field] = [place(context), context.pick(fields)];
  return context.pick([
    subject,
    `${subject} .. ""`,
    `${subject} == ${number(context)}, ${subject} == ${place(context)}, rawequal(${subject}, 1)`,
    `rawget(body, "${field}"), body[same("${field}")]`,
    `list[${subject}], ({ [2] = "two", [0.5] = "half" })[${subject}]`,
    `unpack(list), table.concat(list, " ")`,
    `type(${subject}), tostring(${subject}), not ${subject}`,
    `setmetatable({}, { __index = body }).${field}`,
    `select(2, next({ ${field} = ${subject} }))`,
    context.features.integers
      ? `math.type(${subject}), pcall(function() return ${subject} | 0 end)`
      : subject,
  ]);
}

function constructor(context: Context, item: () => Part): Fragment {
  return expression`{ ${commas(fields.map((name) => [`${name} = `, item()]))} }`;
}

export function floatFieldProgram(context: Context): Fragment {
  const literal = () => number(context);
  const make = context.pick([
    statement`return { x = x, vx = vx, mass = ${literal()} }`,
    statement`local made = {} made.x = x made.vx = vx * 1.0 made.mass = ${literal()} return made`,
    statement`return setmetatable({ x = x + 0.0 }, { __index = { vx = vx, mass = ${literal()} } })`,
    statement`return setmetatable({}, { __index = { x = x, vx = vx, mass = 2.0 },
      __newindex = function(t, k, v) rawset(t, k, show(v)) end })`,
  ]);
  return statement`local list, total = { ${commas(context.repeat(4, 4, literal))} }, ${literal()}
    energy = ${literal()}
    local function new(x, vx) ${make} end
    local function advance(body, other, dt)
    for turn = 1, 4 do ${context.repeat(2, 5, () => update(context))} end
    dump(body) dump(other) return total, energy, ${reading(context)} end
    local fixed = ${constructor(context, literal)}
    try_pairs(function(a, b) return advance(new(a, b), ${context.pick(["fixed", "new(b, a)"])}, ${context.pick(["a", literal()])}) end,
    ${commas(context.repeat(8, 8, () => expression`${literal()}`))})
    dump(list)`;
}
