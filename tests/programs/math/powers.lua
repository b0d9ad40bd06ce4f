for exponent = -22, 22 do assert(10 ^ exponent == tonumber("1e" .. exponent), exponent) end
local half = 1.0
for exponent = 0, 1074 do
  assert(2 ^ -exponent == half and (exponent > 1023 or 2 ^ exponent == 1 / half), exponent)
  half = half / 2
end

for step = 1, 25 do
  local x = step * 0.37
  print(("%.17g %.17g %.17g %.17g %.17g"):format(x ^ 3, x ^ -1.7, (-x) ^ step, math.exp(x), math.log(x)))
end
print(27 ^ (1 / 3), 16 ^ 0.5, 3 ^ 33, 7 ^ 30, (-2) ^ 63, 1.05 ^ 100, 10 ^ 308, 10 ^ 309, 10 ^ -330)

local edges = { 0.0, -0.0, 1, -1, 0.5, -3, 3, 1e308, 1 / 0, -1 / 0 }
for _, base in ipairs(edges) do
  local row = {}
  for i, exponent in ipairs(edges) do
    local result = base ^ exponent
    row[i] = result ~= result and "nan" or result
  end
  print(table.concat(row, " "))
end
print(1 ^ (0 / 0), (0 / 0) ^ 0, math.exp(-1 / 0), math.exp(710), math.log(0), math.log(1 / 0), math.log(5e-324))
