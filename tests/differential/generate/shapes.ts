// Forms that the compiler writes in a way of their own: very long ones, and calls that it knows by name.
import type { Context } from "./context.js";
import { key, operand, prefix, value, valueList } from "./expressions.js";
import { type Fragment, type Part, commas, statement } from "./fragment.js";
import * as literals from "./literals.js";
import { block } from "./statements.js";

function longChain(context: Context) {
  const links = (make: () => Part) => context.repeat(26, 40, make);
  const number = () => operand(context, "number", 0);
  return context.pick([
    () => statement`show(${number()}${links(() => [context.pick([" + ", " - "]), number()])})`,
    () => statement`show(nil${links(() => [context.pick([" or ", " and "]), value(context, "any", 0)])})`,
    () => statement`do local link = {} link.next, link[1] = link, link function link:step() return pause(self, 2) end
      link${links(() => context.pick([".next", "[1]", ":step()"]))}.last, link.other = link${links(() => ".next")}:step() dump(link) end`,
    () => statement`do local chosen = ${value(context, "integer", 0)} % 20 for _ = 1, 2 do if chosen < 0 then show("below")
      ${Array.from({ length: 18 }, (_, n) => `elseif chosen == ${n} then show(${n}) ${n % 5 ? "" : "break"}\n`)} else show("above") end end end`,
  ])();
}

function constructor(context: Context) {
  const field = (anything: () => Part, computedKey: () => Part) => () =>
    context.choose<Part>(
      [3, anything],
      [1, () => ["[0] = ", anything()]],
      [3, () => [context.pick(["x", "y", "a", "__proto__", "__index"]), " = ", anything()]],
      [1, () => ["[", computedKey(), "] = ", anything()]],
    );
  const constant = () =>
    context
      .pick([
        literals.integerLiteral,
        literals.floatLiteral,
        literals.stringLiteral,
        () => "nil",
        () => "{ 1.0 }",
      ])(context)
      .replace(/^\((-[\d.e]+)\)$/, "$1");
  const computed = field(
    () => value(context, "any", 1),
    () => key(context),
  );
  const data = field(constant, () => literals.keyLiteral(context));
  return context.choose(
    [
      8,
      () =>
        statement`dump({ ${commas([...context.repeat(1, 5, computed), ...valueList(context, 0, 1, 1)])} })`,
    ],
    // Its length in the source is what makes a table data.
    [1, () => statement`dump({ ${commas(context.repeat(1, 6, data))} --[[${".".repeat(20_000)}]] })`],
  );
}

function knownCall(context: Context) {
  const anything = () => value(context, "any", 1);
  const table = () =>
    context.pick<Part>(["{}", "{ x = 1 }", 'setmetatable({}, { __metatable = "locked" })', anything()]);
  const [name, use] = context.pick<[string, () => Part]>([
    ["assert", () => ["(assert(", commas(valueList(context, 1, 2, 1)), "))"]],
    [
      "select",
      () => [
        "(select(",
        context.features.integers && context.chance(50)
          ? operand(context, "integer", 0)
          : context.between(-2, 3),
        ", ...))",
      ],
    ],
    ["select", () => 'select("#", ...)'],
    [
      "type",
      () => ["type(", anything(), `) == "${context.pick(["number", "table", "thread", "function"])}"`],
    ],
    [
      "setmetatable",
      () => ["setmetatable(", table(), ", ", context.pick<Part>(["{ __index = { y = 2 } }", table()]), ").y"],
    ],
    ["pairs", () => "(function() for k, v in pairs({ 5 }) do return k, v end end)()"],
    ["ipairs", () => "(function() for k, v in ipairs({ 5 }) do return k, v end end)()"],
  ]);
  return statement`do local original = ${name}
    local function use(...) return ${use()} end
    show(pcall(use, 1, nil, 3))
    ${name} = function() return pause(next, { 7 }) end show(pcall(use)) ${name} = original end`;
}

function environment(context: Context) {
  const globals = context.pick(["{ __index = _G }", "{ __index = _G, __newindex = _G }"]);
  const statements = block(context.inner({ room: 0, isInLoop: false, isVararg: false }));
  const body = context.features.since52
    ? context.pick([
        statement`local _ENV = globals ${statements}`,
        statement`(function(_ENV) ${statements} end)(globals)`,
      ])
    : statement`setfenv(function() ${statements} end, globals)()`;
  return statement`do local globals = setmetatable({}, ${globals}); do ${body} end dump(globals) end`;
}

/** Indexing, calling or joining values whose type the compiler knows, and knows to be wrong. */
function misuse(context: Context) {
  const use = context.pick([
    "return known.x",
    "known.x = 1",
    "return known[1]",
    "known[1] = 1",
    "return #known",
    "return known()",
    "known:len()",
    "return known .. 1",
    "return -known",
    "return known < 1",
    'return known <= "a"',
    "return known.x + 1",
    "return known[1] * 2 + #known",
    "for _ in known, nil do break end",
    "return ({ [known] = 1 })[known]",
    "for n = known, 2 do return n end",
    "for n = 1, known do return n end",
  ]);
  const subject = context.chance(20) ? prefix(context, "list") : literals.wrongLiteral(context);
  return statement`show(pcall(function() local known = ${subject}\n${use} end))`;
}

export function shapeStatement(context: Context): Fragment {
  return context.choose(
    [1, () => longChain(context)],
    [4, () => constructor(context)],
    [3, () => knownCall(context)],
    [context.room > 0 && 1, () => environment(context)],
    [3, () => misuse(context)],
  );
}
