-- Lua 3.2: no for or break, frozen upvalues, one value per argument.
local for, in, break = 1, 2, 3  -- ordinary names
print(for + in + break, 1 < 2, 2 < 1, true, 1 or nil and nil)
print(1 / 3, 2 ^ 53, 1e15, 1e16, "\76\117\97")

function two() return "a", "b" end
print(two())  -- a call in an argument list gives one value
local x, y = two()
print(x, y)
x, y = (two())
print(x, y)
function pass() return 0, two() end
local p, q, r = pass()
print(p, q, r)
function count(...) return arg.n end
print(count(), count(nil, nil), count(two()), getn { two() })

local kind, number = type("s")
print(kind, number == tag(""), type(1))

local t = { "p", "q"; name = "mixed", [10] = "ten" }
local u = { name = "record first"; "r" }
print(t[2], t.name, t[10], getn(t), u[1])

local keys = {}
local k, v = next(t, nil)
while k do
  tinsert(keys, tostring(k))
  k, v = next(t, k)
end
foreachi(sort(keys), function(i, key) write(i, "=", key, " ") end)
write("\n")

local step = 1
local frozen = function(n) return n + %step end
step = 50
print(frozen(1))
function account(balance)
  local state = { balance = balance }
  return function(amount)
    %state.balance = %state.balance + amount
    return %state.balance
  end
end
do
  local pay = account(10)
  pay(5)
  print(pay(-3), account(0)(1))
end

Lamp = { lit = nil }
function Lamp:flip() self.lit = not self.lit; return self end
print(Lamp:flip().lit, Lamp:flip().lit, strlen "four")

_ERRORMESSAGE = function() end
foreachi({
  "local v = 1; f = function() return v end",
  "function outer() function inner() end end",
  "function outer() inner = function() end end",
  "while 1 do break end",
  "t = {1, k = 2}",
}, function(_, source) print(dostring(source) and "accepted" or "refused", source) end)
-- lua: 3.2
