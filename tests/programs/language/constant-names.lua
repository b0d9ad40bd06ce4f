-- Lua computes constants as it compiles, which shows in the names that its errors give.
local t = {}
local two <const> = 2
local sum <const> = two + 3
local name <const> = "field"
local negative <const> = -1
local variable = 2
for _, fail in ipairs({
  function() return t[2 + 3].x end,
  function() return t[two].x end,
  function() return t[sum * 2].x end,
  function() return t[sum * 200].x end,
  function() return t[name].x end,
  function() return t[variable].x end,
  function() return sum.x end,
  function() return negative() end,
  function() return (1 and variable).x end,
  function() return (nil or t.missing).x end,
}) do
  print(pcall(fail))
end
print(("abc"):sub(math.maxinteger), ("abc"):sub(math.mininteger))

-- The result of a metamethod takes the place, and so the name, of its left operand.
local joins = setmetatable({}, { __concat = function() return false end })
print(pcall(function() return "x" .. joins .. "y" end))
print(pcall(function() return "cut\0off" & 1 end))
print(pcall(function() return t["cut\0off"].x end))

-- An error names the operator's own event, also where `__lt` stands in for `__le`.
local unordered = setmetatable({}, { __lt = {} })
print(pcall(function() return unordered <= unordered end))
