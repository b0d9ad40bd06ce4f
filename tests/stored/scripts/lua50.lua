-- Lua 5.0: where its language differs from 5.1 and from 4.0.
print(1 < 2, not 1, 1 or nil and nil, 1 / 3, 1e15, _VERSION)
--[[ a block comment, [[ which nests ]]
print("not run")
]]
print([[
first newline dropped, [[nested]] kept]])

local function count(...) return arg.n, unpack(arg) end
print(count())
print(count(nil, "b", nil))
print((count(1, 2)), table.getn { count(1, 2) })

local shared = 0
local function bump() shared = shared + 1 end
bump() bump()
print(shared)

local n = 0
repeat local stop = true; n = n + 1 until stop or n == 3  -- the global stop
print(n)

local sum = 0
for k, v in { 1, 2, x = 4 } do sum = sum + v end  -- a bare table still works
print(sum)

-- The control variable is one variable for the whole loop.
local getters = {}
for i = 1, 3 do
  local copy = i
  getters[i] = function() return i, copy end
  if i == 3 then print(getters[1]()) end
end

local original = __pow  -- ^ calls this global
__pow = function(a, b) return "pow " .. a .. " " .. b end
local two = 2
print(two ^ 3)
__pow = original
print(two ^ 3)

local V = {}
V.__index = V
V.__add = function(a, b) return setmetatable({ n = a.n + b.n }, V) end
V.__lt = function(a, b) return a.n < b.n end
V.__eq = function(a, b) return a.n == b.n end
local one = setmetatable({ n = 1 }, V)
print((one + one).n, one <= one + one, one == setmetatable({ n = 1 }, V))

for _, source in ipairs {
  "return #t", "return 5 % 2", "return 0x10", "return [=[x]=]",
  "function f(...) return ... end", "f\n(1)", "return {1, k = 2; 3}",
} do
  print(loadstring(source) and "accepted" or "refused", (string.gsub(source, "\n", " ")))
end
print(pcall(loadstring("local s = 'x'; return s:len()", "=chunk")))
-- lua: 5.0
