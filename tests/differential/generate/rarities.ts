// Forms that random choice would take too long to arrive at.
import type { Context } from "./context.js";
import { key, operand, prefix, value, valueList } from "./expressions.js";
import { type Fragment, commas, statement } from "./fragment.js";
import { block } from "./statements.js";

export function rareStatement(context: Context): Fragment {
  const { since52, attributes } = context.features;
  const inner = context.inner({ room: 0, isVararg: false, isInLoop: false });
  const anything = () => value(inner, "any", 1);
  const values = () => commas(valueList(inner, 1, 3, 1));
  const condition = () => value(inner, "boolean", 1);
  const event = context.pick(["add", "lt", "le", "eq", "concat", "len", "index", "newindex", "call", "unm"]);
  const handler = context.pick(["handle", "handle", "setmetatable({}, { __call = handle })", "{}", "7"]);
  const uses =
    "a + 1|1 < a|a < b|a <= b|a > b|a == b|{} ~= a|'x' .. a .. {}|{} .. 1 .. a|#a|a.x|a[1]|a(1)|-a|a:method()";
  return context.choose(
    [
      3,
      () => statement`do local function node(key, child)
      local made = ${context.pick(["{ key = key }", "{}", "setmetatable({}, { __index = { left = 1 } })", "setmetatable({ key = key }, { __newindex = show })"])}
      if made.key ~= 1 then made.left = child end if child then made.right = ${anything()} end return made end
      dump(node(1)) dump(node(${anything()}, ${anything()})) show(node(1).left) end`,
    ],
    [2, () => statement`do ${block(inner.inner())} end collectgarbage("count")`],
    [
      2,
      () =>
        statement`for a, b, c, d in function(_, done) if not done then return pause(true, ${values()}) end end do show(a, b, c, d) end`,
    ],
    [
      2,
      () =>
        statement`for n, item in ipairs(setmetatable({ 1 }, { __index = function(_, n) return n < 4 and n or nil end })) do show(n, item) end`,
    ],
    [
      1,
      () =>
        statement`do local step, subject, n = ipairs(${prefix(inner, "list")}) show(step(subject, n)) show((step(subject, 99))) end`,
    ],
    [
      1,
      () =>
        statement`do local function again(n) again = function() return ${anything()} end return n > 0 and again() end show(again(1)) show(again()) end`,
    ],
    [
      2,
      () =>
        statement`show((function() if ${condition()} then return ${values()} elseif ${condition()} then return else return ${values()} end end)())`,
    ],
    [
      2,
      () =>
        statement`show(pcall(function() local t = {} t[${context.pick([anything(), key(inner)])}] = 1 t.x = 2 dump(t) end))`,
    ],
    [
      1,
      () => statement`show(_G.math.floor(${operand(inner, "number", 1)}), _G.type(${anything()}) == "nil")`,
    ],
    [
      1,
      () =>
        statement`do local t = { ["not a name"] = pause, ${"long".repeat(17)} = show } t["not a name"](1) t:${"long".repeat(17)}(${values()}) end`,
    ],
    [
      6,
      () => statement`do local function handle(...) show(...) return pause(${anything()}) end
        local a, b = setmetatable({}, { __${event} = ${handler} }), setmetatable({}, ${context.pick(["{}", "nil", `{ __${event} = handle }`])})
        ${context.repeat(3, 5, () => statement`show(pcall(function() return (${context.pick(uses.split("|"))}) end))`)}
        show(pcall(function() a.x, a[1] = 1, 2 end)) end`,
    ],
    [!since52 && 2, () => statement`show((function(...) return arg.n, arg[1] end)(${values()}))`],
    [
      since52 && 1,
      () =>
        statement`show(pcall(function(_ENV) _ENV = { x = _ENV.y } return x, _ENV.z.z end, { y = ${anything()} }))`,
    ],
    [
      since52 && 2,
      () => statement`for n = 1, 2 do local turns = 0 ::retry:: turns = turns + 1 do ${block(inner)} end
        if ${condition()} then break end if turns < 2 then goto retry end end`,
    ],
    [
      attributes && 3,
      () => statement`show((function() local guard <close> = ${context.pick(["setmetatable({}, { __close = pause })", "setmetatable({}, { __close = show })", anything()])}
        return ${context.pick(["pause", "show"])}(${values()}) end)())`,
    ],
    [
      attributes && 1,
      () =>
        statement`do local fixed1 <const> = ${anything()} local fixed2 <const> = fixed1 show(pcall(function() return ({})[fixed2].x + fixed2 end)) end`,
    ],
  );
}
