// A yield from deep in loops, expressions and metamethods, while locals and half-made values are alive. The same
// function runs outside any coroutine, and in two at once, where only some of its calls of `ask` yield.
import type { Context } from "./context.js";
import { type Fragment, type Part, commas, expression, statement } from "./fragment.js";

interface Walker {
  context: Context;
  /** What may be assigned. */
  names: string[];
  counters: string[];
  isInLoop: boolean;
}

/** The older references cannot yield across `pcall`, a metamethod or an iterator. */
const yieldsAnywhere = (context: Context) => context.features.integers;

function term(walker: Walker, depth: number): Fragment {
  const { context, names, counters } = walker;
  const leaves = [...names, ...names, ...counters, "shared", "box.x", "box[1]", "2", "0.5"];
  if (depth <= 0) return expression`${context.pick(leaves)}`;
  const inner = () => term(walker, depth - context.between(1, 2));
  const anywhere = yieldsAnywhere(context);
  return context.choose(
    [8, () => expression`ask(${inner()})`],
    [7, () => expression`(${inner()} ${context.pick(["+", "-", "+", "*"])} ${inner()})`],
    [
      2,
      () =>
        expression`(${inner()} ${context.pick(["<", "==", ">="])} ${inner()} and ${inner()} or ${inner()})`,
    ],
    [
      2,
      () =>
        expression`sum(${commas(context.repeat(1, 3, inner))}${context.pick(["", ", ...", ", several()"])})`,
    ],
    [1, () => expression`box:add(${inner()})`],
    [1, () => expression`({ ${inner()}, x = ${inner()}, ${inner()} })${context.pick(["[1]", "[2]", ".x"])}`],
    [1, () => expression`#(${inner()} .. "," .. ${inner()} .. ${inner()})`],
    [1, () => expression`math.${context.pick(["floor", "abs"])}(${inner()})`],
    [1, () => expression`(function(...) ${context.pick(names)} = ${inner()} return ${inner()} end)(1)`],
    [1, () => expression`descend(${context.pick([1, 3])}, ${inner()})`],
    [anywhere && 2, () => expression`(${context.pick(["lazy.x", "lazy[1]", "#lazy", "-lazy", "lazy(1)"])})`],
    [anywhere && 2, () => expression`(${inner()} ${context.pick(["+", "..", "&"])} lazy)`],
    [anywhere && 1, () => expression`(lazy < ${inner()} and 1 or 0)`],
    [anywhere && 1, () => expression`(select(2, pcall(ask, ${inner()})))`],
  );
}

function loop(walker: Walker, room: number): Fragment {
  const { context } = walker;
  const turn = context.name("turn");
  const body = steps({ ...walker, counters: [...walker.counters, turn], isInLoop: true }, room - 1);
  const test = () => expression`${term(walker, 1)} ~= 3`;
  const count = `${turn} = ${turn} + 1`;
  return context.choose(
    [
      4,
      () =>
        statement`for ${turn} = ${context.pick(["1, 2", "2, 1, -1", "0.5, 1.5", "ask(0) * 0 + 1, 2"])} do ${body} end`,
    ],
    [2, () => statement`for _, ${turn} in ${context.pick(["ipairs", "pairs"])}({ 4, 1.5 }) do ${body} end`],
    [1, () => statement`local ${turn} = 0 while ${turn} < 2 and ${test()} do ${count} ${body} end`],
    [
      1,
      () =>
        statement`local ${turn} = 0 repeat ${count} ${body} until ${test()} and ${turn} > 1 or ${turn} > 2`,
    ],
    [
      yieldsAnywhere(context) && 1,
      () =>
        statement`for ${turn} in function(_, n) ask(n) if n < 2 then return n + 1 end end, nil, 0 do ${body} end`,
    ],
    [
      context.features.since52 && 1,
      () =>
        statement`repeat local ${turn} = 0 ::${turn}:: ${count} do ${body} end if ${turn} < 2 then goto ${turn} end until true`,
    ],
  );
}

function steps(outer: Walker, room: number): Fragment[] {
  const { context, isInLoop } = outer;
  const walker = { ...outer, names: [...outer.names] };
  const any = () => term(walker, context.between(1, 3));
  const place = () => context.pick([...walker.names, ...walker.names, "shared", "box.x", "box[1]"]);
  const declare = () => walker.names[walker.names.push(context.name("v")) - 1];
  const nested = (changes = {}) => steps({ ...walker, ...changes }, room - 1);
  const exit = () =>
    context.pick<Part>([isInLoop ? "break" : "error('left')", ["return ", any()], "return several()"]);
  const anywhere = yieldsAnywhere(context);
  const step = () =>
    context.choose(
      [5, () => statement`${place()} = ${any()};`],
      [4, (initial = any()) => statement`local ${declare()} = ${initial};`],
      [1, () => statement`local ${declare()}, ${declare()} = several();`],
      [1, () => statement`${context.pick(walker.names)}, box[ask(1) * 0 + 1] = ${any()}, ${any()};`],
      [2, () => statement`show(${any()}, ${any()})`],
      [
        1,
        () =>
          statement`closures[#closures + 1] = function() return ${commas([...walker.names.slice(-2), ...walker.counters])} end`,
      ],
      [1, () => statement`if ${any()} > 6 then ${exit()} end`],
      [anywhere && 1, () => statement`lazy.y = ${any()};`],
      [room > 0 && 7, () => loop(walker, room)],
      [
        room > 0 && 2,
        () => statement`if ${any()} < ${any()} then ${nested()} else ${place()} = ${any()} end`,
      ],
      [
        room > 0 && anywhere && 1,
        () => statement`show(pcall(function(...) ${nested({ isInLoop: false })} end, 2))`,
      ],
      [
        room > 0 && context.features.attributes && 1,
        () => statement`do local guard <close> = lazy ${nested()} end`,
      ],
    );
  const statements = context.repeat(1, 2, step);
  return room === 3
    ? [...statements, loop(walker, room), statement`return ${commas(walker.names.slice(-3))}`]
    : statements;
}

const helpers = {
  sum: "local function sum(a, b, c) return a + (b or 0) + (c or 0) end",
  several: "local function several() return ask(1), ask(2.5) end",
  descend: "local function descend(n, v) if n == 0 then return ask(v) end return v + descend(n - 1, n) end",
  "box:add": "function box:add(v) self.x = self.x + ask(v) return self.x end",
  lazy: `local lazy = setmetatable({}, {})
    for event in ("index newindex len unm call add concat band lt close"):gmatch("%a+") do
    getmetatable(lazy)["__" .. event] = function() return ask(#event) end end`,
};

export function yieldProgram(context: Context): Fragment {
  const body = steps({ context, names: ["a", "b"], counters: [], isInLoop: false }, 3);
  const text = JSON.stringify(body);
  const needed = Object.entries(helpers).flatMap(([name, helper]) =>
    text.includes(name) ? helper + "\n" : [],
  );
  return statement`local shared, box, closures, asked, isDriven = 1, { 3, x = 2 }, {}, 0, false
    local function ask(v) asked = asked + 1
    if asked % ${context.pick([1, 1, 2, 3, 7])} ~= 0 then return v end
    if isDriven then return coroutine.yield(v) end return pause(v) end
    ${needed}
    local function walk(a, b, ...) ${body} end
    try(walk, 1, 2.5, 3)
    isDriven = true
    interleave(walk, function(n) shared, box.x = n % 5, n % 3 + 0.5 end)
    for n = 1, math.min(#closures, 6) do show(closures[n]()) end`;
}
