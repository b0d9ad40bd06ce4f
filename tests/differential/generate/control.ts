// Loops and jumps. Whatever ends a loop is fixed text, so that shrinking cannot make one endless.
import type { Context, Kind } from "./context.js";
import { operand, prefix, value } from "./expressions.js";
import { type Fragment, type Part, commas, statement } from "./fragment.js";
import { block } from "./statements.js";

function body(context: Context, ...kinds: Kind[]) {
  const inner = context.inner({ isInLoop: true });
  const isConstant = context.chance(85);
  const names = kinds.map((kind) => inner.declare(kind, isConstant));
  const statements = block(inner);
  if (!context.features.since52 || context.chance(85)) return { names: commas(names), statements };
  const label = context.name("continue");
  const skip = statement`if ${value(context, "boolean", 1)} then goto ${label} end`;
  return { names: commas(names), statements: [statement`${skip} do ${statements} end ::${label}::`] };
}

function limited(context: Context, header: Part, statements: Part, footer: Part = "end") {
  const turns = context.name("turns");
  return statement`local ${turns} = 0
    ${header}
    ${turns} = ${turns} + 1
    if ${turns} > ${context.between(1, 4)} then break end
    ${statements}
    ${footer}`;
}

const shortRanges = ["1, 3", "0, 2", "3, 1, -1", "1, 0", "-1, 4, 2", "1, 2.5", "2, 1.5, -1"];
const floatRanges = ["1.0, 3", "0, 1, 0.5", "1, 0, -0.5", "0.1, 0.35, 0.1", "2^53, 2^53 + 4, 2"];
const edgeRanges = [
  "2147483646, 2147483649",
  "-2147483647, -2147483650, -1",
  "4294967294, 4294967297",
  "9007199254740990, 9007199254740993",
  "-9007199254740990, -9007199254740993, -1",
  "math.maxinteger - 2, math.maxinteger",
  "math.maxinteger - 1, math.huge",
  "math.mininteger + 2, math.mininteger, -1",
  "1, math.maxinteger, math.maxinteger // 2",
];

function numericFor(context: Context) {
  const over = (range: Part, kind: Kind) => {
    const { names, statements } = body(context, kind);
    return statement`for ${names} = ${range} do ${statements} end`;
  };
  const computed = (kind: Kind) => {
    const bounds: Part[] = context.repeat(2, context.features.hasSoundSteps ? 3 : 2, () =>
      operand(context, kind, context.between(0, 1)),
    );
    if (context.chance(40)) bounds[0] = "1";
    const { names, statements } = body(context, kind);
    return limited(context, ["for ", names, " = ", commas(bounds), " do"], [`show(${names[0]})`, statements]);
  };
  return context.choose(
    [6, () => over(context.pick(shortRanges), "integer")],
    [2, () => over(context.pick(floatRanges), "float")],
    [context.features.attributes && 2, () => over(context.pick(edgeRanges), "integer")],
    [4, () => computed(context.pick(["integer", "integer", "number"]))],
  );
}

function genericFor(context: Context) {
  const over = (iterator: Part, ...kinds: Kind[]) => {
    const { names, statements } = body(context, ...kinds);
    return limited(context, ["for ", names, " in ", iterator, " do"], statements);
  };
  const item = () => value(context.inner({ isVararg: false }), "number", 1);
  return context.choose(
    [4, () => over(["ipairs(", prefix(context, "list"), ")"], "integer", "number")],
    [1, () => over(["ipairs(", prefix(context, "map"), ")"], "integer", "any")],
    [
      1,
      () =>
        over([context.pick(["pairs", "next, "]), "({ ", item(), ", ", item(), " })"], "integer", "number"),
    ],
    [1, () => over(["(", value(context, "string", 1), '):gmatch("%a+")'], "string")],
    [
      2,
      () =>
        over(
          ["function(last, n) if n < last then return pause(n + 1, ", item(), ") end end, 3, 0"],
          "integer",
          "number",
        ),
    ],
    [
      1,
      () =>
        over(
          ["coroutine.wrap(function() for n = 1, 3 do coroutine.yield(n, ", item(), ") end end)"],
          "integer",
          "number",
        ),
    ],
  );
}

export function loop(context: Context): Fragment {
  const whileLoop = () => {
    const condition = context.chance(40) ? "true" : value(context, "boolean", 2);
    return limited(context, ["while ", condition, " do"], body(context).statements);
  };
  const repeatLoop = () => {
    const inner = context.inner({ isInLoop: true });
    return limited(context, "repeat", block(inner), ["until ", value(inner, "boolean", 2)]);
  };
  return context.choose(
    [6, () => numericFor(context)],
    [3, () => genericFor(context)],
    [2, whileLoop],
    [1, repeatLoop],
  );
}

export function jump(context: Context): Fragment {
  const [first, second, turns] = [context.name("label"), context.name("label"), context.name("turns")];
  const part = () => statement`do ${block(context.inner({ room: 0 }))} end`;
  const condition = () => value(context, "boolean", 1);
  return context.pick([
    () => statement`do if ${condition()} then goto ${first} end ${part()} ::${first}:: end`,
    () => statement`do local ${turns} = 0
      ::${first}:: ${turns} = ${turns} + 1 ${part()}
      if ${turns} < 3 then goto ${first} end end`,
    () => statement`for outer = 1, 2 do for inner = 1, 2 do ${part()}
      if ${condition()} then goto ${context.pick([first, second])} end end
      show("inner loop ended") ::${first}:: end ::${second}::`,
    // Two labels that jump into each other: no nesting of loops expresses this.
    () => statement`do local ${turns} = 0
      if ${condition()} then goto ${second} end
      ::${first}:: ${part()}
      ::${second}:: ${part()} ${turns} = ${turns} + 1
      if ${turns} < 3 then goto ${first} end end`,
  ])();
}
