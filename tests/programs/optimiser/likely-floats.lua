-- A value that is probably a float, but is held as any value, keeps its subtype.
local function same(value) return value end

local function ahead(point)
  local inverse = 1 / point.x
  return (1 - inverse) * same(1)
end
print(ahead({ x = 1 }), ahead({ x = 2 }))

local function captured(x, factor)
  local half = x / 2
  return function() return half * factor, half + factor, half % factor, -half end
end
print(captured(4, 3)())
print(captured(3, 2)())
print(captured(setmetatable({}, { __div = function() return 7 end }), 2)())
print((2 ^ 53 - 1) ^ -1 == 1 / (2 ^ 53 - 1))
