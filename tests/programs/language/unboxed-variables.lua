-- Variables that are held as plain doubles, when they are swapped, and when a metamethod makes them something else.
local Odd = {}
local function odd(name) return setmetatable({ name = name }, Odd) end
local function text(value) return type(value) == "table" and value.name or tostring(value) end
for event, sign in pairs({ __add = "+", __sub = "-", __mul = "*" }) do
  Odd[event] = function(a, b) return odd("(" .. text(a) .. sign .. text(b) .. ")") end
end

local function orbit(re, im)
  local x, y = 0.0, 0.0
  for _ = 1, 2 do x, y = x * x - y * y + re, 2.0 * x * y + im end
  x, y = y, x
  return text(x), text(y)
end
print(orbit(0.25, 0.5))
print(orbit(1, 2))
print(orbit(odd("re"), 1))
print(orbit(odd("re"), odd("im")))

local sparse = {}
for _, key in ipairs({ -1, 0, 0.5, 1, 2 ^ 30, 2 ^ 31, 1e10 }) do sparse[key] = key end
for _, key in ipairs({ -1, -0.0, 0.5, 1.0, 1 << 30, 1 << 31, 10000000000 }) do print(sparse[key], sparse[key] * 2 + 1) end

local function undefined_less(amount)
  local value = 0 / 0
  value = value - amount
  return value ~= value, math.type(value)
end
print(undefined_less(1))
