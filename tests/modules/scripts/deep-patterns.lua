-- Patterns that are long, deep or hot, and what the limit on the stack lets through.
local lpeg = require "lpeg"
local P, V, C, Ct = lpeg.P, lpeg.V, lpeg.C, lpeg.Ct

local words = P(false)
for number = 1, 5000 do words = words + P("w" .. number .. ";") end
print("5000 alternatives", (words ^ 1):match(("w4999;w17;"):rep(50)))

local filler = ("a"):rep(300000)
print("a search is a loop", P { C "b" + 1 * V(1) }:match(filler .. "b"))
print("so is a right recursion", P { "a" * V(1) + "" }:match(filler))
local parity = P { "even", even = "a" * V "odd" + -1, odd = "a" * V "even" }
print("and a state machine", parity:match(filler), parity:match(filler .. "a"))

local nested = P { "(" * V(1) * ")" + "x" }
local function nest(depth) return ("("):rep(depth) .. "x" .. (")"):rep(depth) end
local function attempt(depth) return (tostring(select(2, pcall(lpeg.match, nested, nest(depth))))) end
print("within the limit", attempt(390))
print("past it", attempt(1000))
print("past it, on a long subject", attempt(100000))
lpeg.setmaxstack(300000)
print("with a higher limit", attempt(100000))

local inner = C(lpeg.R "09" ^ 1) / tonumber
local outer = Ct((C((1 - P ";") ^ 1) / function(text) return inner:match(text, 2) end * ";") ^ 0)
local numbers = outer:match(("#12;#345;"):rep(20000))
print("a match inside a match", #numbers, numbers[1], numbers[#numbers])

local weak = setmetatable({}, { __mode = "k" })
local leaks = 0
local function produce(_, position)
  collectgarbage()
  if next(weak) then leaks = leaks + 1 end
  local value = {}
  weak[value] = true
  return position, value
end
P { lpeg.Cmt(0, produce) * false + 1 * V(1) + "" }:match("abc")
print("values of failed attempts that stayed alive", leaks)
