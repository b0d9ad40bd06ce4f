for _, seed in ipairs({ { 0 }, { 42 }, { -1, 7 }, { math.mininteger, math.maxinteger }, { 3.0 } }) do
  print(math.randomseed(table.unpack(seed)))
  print(("%a"):format(math.random()), math.random(0), math.random(1), math.random(6), math.random(-5, 5))
  print(math.random(0, (1 << 32) - 1), math.random(0, 1 << 32), math.random(1 << 31), math.random(3 << 50))
  print(math.random(math.mininteger, math.maxinteger), math.random(math.maxinteger - 2, math.maxinteger))
  local sum = 0
  for limit = 1, 2000 do sum = sum + math.random(limit) end
  print(sum)
end

local first, second = math.randomseed()
local drawn = math.random(0)
math.randomseed(first, second)
print(drawn == math.random(0))

print(pcall(math.random, -1))
print(pcall(math.random, 2, 1))
print(pcall(math.random, 1.5))
print(pcall(math.random, 1, nil))
print(pcall(math.random, 1, 2, 3))
print(pcall(math.randomseed, 0.5))
