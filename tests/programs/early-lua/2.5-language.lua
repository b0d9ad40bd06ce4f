-- Lua 2.5: single-precision numbers, top-level functions, one line per printed value.
$debug
function say(...)
  local i, line = 1, ""
  while i <= arg.n do
    line = line .. tostring(arg[i]) .. " "
    i = i + 1
  end
  print(line .. "|")
end
print("each", "on its own line")
print()
say(1 < 2, 2 < 1, not nil, 1 or nil and nil)
say(1 / 3, 1234567, 1234567.5, 16777217, 16777216 + 1, 1e10, 0.1 + 0.2 == 0.3)
say(format("%.10f", 0.1), 2 ^ 10, "3" * "4", 7 .. "")
say(2 < "12", 10 < "9", 10 == "10")  -- mixed order compares as text
say("\65\q", strlen([[
x]]), [[a[[b]]c]])

local hidden = "local"
hidden2 = hidden
function peek() return hidden end  -- outer locals are invisible: this is a global
say(peek(), hidden2)

function two() return "a", "b" end
say(two())
x, y, z = two()
say(x, y, z)
x, y = y, x
say(x, y)

shapes = { square = { side = 3 }, list = {} }
function shapes.square:area() return self.side * self.side end
function shapes.list[1](n) return n + 1 end
say(shapes.square:area(), shapes.list[1](1))

function Point(t)
  t.y = t.y or 0
  return t
end
p = Point { "first", "second"; x = 4 }
say(p[2], p.x, p.y)

function version() return 1 end
say(version())
function version() return 2 end
say(version())

for, in, break = 0, 0, 0
repeat
  for = for + 1
  if for == 2 then in = in + 10 elseif for > 2 then break = break + 1 else in = 1 end
until for >= 4
say(for, in, break)

function quiet(message) end
setfallback("error", quiet)
bad = { "f = function() end", "do end", "t = {[1] = 2}", "t = {k = 1; 2}",
  "strlen 'x'", "x = two().k", "if 1 then function g() end end" }
i = 1
while bad[i] do
  say(dostring(bad[i]), bad[i])
  i = i + 1
end
-- lua: 2.5
