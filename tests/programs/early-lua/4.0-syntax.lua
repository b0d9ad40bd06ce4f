-- Lua 4.0: truth values, precedence, loops, constructors, multiple results.
print(1 < 2, 2 < 1, not nil, not 0, true, false)
print(1 or nil and nil, nil and 1 or 2)  -- and/or share one level
print(-2 ^ 2, 2 ^ 3 ^ 2, 1 .. 2 .. 3, "10" + 1, 10 == "10")
print(1 / 3, 2 ^ 53, 1e15, 1e16, 4.35 * 100, 0.1 + 0.2)
--[[ this is an ordinary line comment,
print("so this line runs")
--]]
print(strlen([[
x]]), [[a[[b]]c]], "\65\066\q", strlen("a\0b"))

local seen = ""
for i = 10, 1, -3 do seen = seen .. i .. " " end
for i = 0, 1, 0.25 do seen = seen .. i .. " " end
for i = 1, 0 do seen = seen .. "never" end
print(seen)

local keys, sum = {}, 0
for k, v in { 5, 6; red = 1, blue = 2 } do
  tinsert(keys, tostring(k))
  sum = sum + v
end
sort(keys)
print(keys[1], keys[2], keys[3], keys[4], keys.n, sum)

local n = 0
while 1 do
  n = n + 1
  if n == 4 then break end
end
n = 0
repeat local stop = 1; n = n + 1 until stop or n == 3  -- the global stop
print(n)

local a, b = { "x", "y"; size = 2 }, { size = 1; "z" }
print(a[2], a.size, b[1], b.size, getn { ; k = 1 })

function three() return 1, 2, 3 end
print(three())
print(three(), "end")
print((three()))  -- parentheses do not cut the list
local t = { three() }  -- a constructor does
print(t[1], t[2], getn(t))
function count(first, ...) return first, arg.n, arg[arg.n] end
print(count())
print(count("a", nil, nil))
print(count(0, three()))

_ERRORMESSAGE = function() end
foreachi({
  "t = {1, k = 2}", "t = {1; 2}", "t = {a = 1; b = 2}", "x = 5 % 2",
  "x = #t", "x = 0x10", "x = (t).k", "local function f() end",
  "function a.b.c() end", "for k in t do end", "x = 1;;", "$debug\n",
}, function(_, source)
  local ok, why = dostring(source)
  print(gsub(source, "\n", ""), ok, why)
end)
-- lua: 4.0
