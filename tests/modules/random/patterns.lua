-- Random patterns and grammars, each on random subjects. Arguments: a seed and a count.
local dice, lpeg = require "dice", require "lpeg"
local roll, pick = dice.roll, dice.pick

local names = setmetatable({
  join = function(...) return dice.show { ... } end,
  swap = function(first, second) return second, first end,
  nothing = function() end,
  even = function(_, position, ...) return position % 2 == 0, ... end,
  hop = function(subject, position) return position <= #subject and position + 1, "hop" end,
  stay = function() return true end,
  lookup = { a = "A", b = false, ab = 12, [2] = "two" },
}, { __index = lpeg })

local leaves = {
  'P"a"', 'P"b"', 'P"c"', 'P"ab"', 'P"abc"', 'P"ba"', 'P"aaaaaaaaaaaaab"', 'P""', "P(1)", "P(2)", "P(-1)", "P(-2)", "P(false)",
  'S"ab"', 'S"ac\\0"', 'S""', 'R"bc"', 'R("aa","\\200\\254")', 'B"a"', 'B(1-S"b")', 'B(P"ab"+"ba")',
  "Cp()", "Cc(1)", 'Cc("x",nil,2)', "Carg(1)", 'Cb"g"', 'Cg(C(1),"g")', "C(1)", "P(even)",
}
local forms = {
  "(@*@)", "(@*@)", "(@*@*@)", "(@+@)", "(@+@)", "(@+@+@)", "(@-@)", "(-@)", "(#@)",
  '((S"ab"*@)^0)', "(@^0)", "(@^1)", "(@^2)", "(@^-1)", "(@^-3)",
  "C(@)", "Ct(@)", "Cs(@)", "Cg(@)", 'Cg(@,"g")', "Cg(@,2)", "Cf(Cc(0)*@,join)",
  '(@/"<%0>")', '(@/"%1%%")', '(@/"%2%1")', "(@/0)", "(@/1)", "(@/2)", "(@/lookup)", "(@/join)", "(@/swap)", "(@/nothing)",
  "Cmt(@,even)", "Cmt(@,hop)", "Cmt(@,stay)",
}

local function expression(depth, inGrammar)
  if inGrammar and roll(5) == 1 then return pick { "V(1)", '("a"*V(1))', '(1*V"x")', 'V"x"', '("b"*V"y")', 'V"y"' } end
  if depth == 0 or roll(7) == 1 then return pick(leaves) end
  local isGrammar = roll(12) == 1
  local form = isGrammar and 'P{@*V"x"^-1*V"y"^-1,x=@,y=@}' or pick(forms)
  return (form:gsub("@", function() return expression(depth - 1, inGrammar or isGrammar) end))
end

-- A subject this long has Moonlift write a pattern as JavaScript, and no pattern here looks past its first byte.
local long = ("\255"):rep(1 << 20)

for _ = 1, tonumber(arg[2]) do
  local source = expression(roll(4), false)
  -- LPeg 1.0.2 aborts where the values of a match-time capture are dropped by `#`.
  if source:find("Cmt") or source:find("even") then source = source:gsub("#", "-") end
  local built, pattern = pcall(load("return P{-P'\\255'*" .. source .. "}", "=pattern", "t", names))
  -- Which of several faults of a grammar is reported depends on the order of its keys.
  print(source, built)
  if built then
    for round = 1, 8 do
      if round == 5 then pattern:match(long) end
      local subject = dice.text({ "a", "a", "b", "b", "c", "ab", "\0", "\200", "aaaaaaaaaaaaab" }, 4)
      print(dice.show(subject), dice.outcome(lpeg.match, pattern, subject, pick { 1, 1, 1, 2, -1 }, "extra"))
    end
  end
end
