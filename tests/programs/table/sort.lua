local seed = 1
local function random(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

-- Ties land where Lua puts them only if the same pairs are compared in the same order.
for _, size in ipairs({ 0, 1, 2, 3, 4, 5, 8, 17, 60, 100 }) do
  local records, comparisons = {}, 0
  for id = 1, size do records[id] = { id = id, rank = random(5) } end
  table.sort(records, function(left, right)
    comparisons = (comparisons * 31 + left.id * 7 + right.id) % 1000003
    return left.rank < right.rank
  end)
  for i, record in ipairs(records) do records[i] = record.id end
  print(comparisons, table.concat(records, " "))
end

for size = 3, 12 do
  local list = {}
  for i = 1, size do list[i] = random(4) end
  print(pcall(table.sort, list, function(left, right) return (left or 0) <= (right or 0) end))
  print(table.unpack(list, 1, size))
end

local mixed = { 3, 1.0, 1, -1 / 0, 2.5, math.maxinteger, 2 ^ 63, 1, 1.0 }
table.sort(mixed)
print(table.unpack(mixed))
local words = { "pear", "Apple", "", "apple", "\xe9", "app" }
table.sort(words)
print(("%q"):format(table.concat(words, ",")):byte(1, -1))

local ordered = { __lt = function(left, right) return left[1] > right[1] end }
local boxes = {}
for i = 1, 6 do boxes[i] = setmetatable({ random(100) }, ordered) end
table.sort(boxes)
print(boxes[1][1], boxes[6][1])

local large = {}
for i = 1, 20000 do large[i] = i % 2 == 0 and i or -i end
table.sort(large)
for i = 2, #large do assert(large[i - 1] < large[i]) end

print(pcall(table.sort, { 1, "x", 2 }))
print(pcall(table.sort, { {}, {} }))
print(pcall(table.sort, { 1, 2 }, 3))
print(pcall(table.sort, { 1 }, 3))
print(coroutine.resume(coroutine.create(table.sort), { 1, 2 }, coroutine.yield))

-- Long lists of numbers, with and without values that are equal but not the same.
for _, extra in ipairs({ 0.5, 7.0, -0.0, 1 << 62, -math.huge }) do
  local numbers = { extra }
  for i = 1, 80 do numbers[i + 1] = i % 9 == 0 and i / 7 + 0.01 or i % 10 == 0 and i << 33 or i * 37 % 23 - 3 end
  table.sort(numbers)
  print(table.concat(numbers, " "))
end
