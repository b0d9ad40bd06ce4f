local function range(count)
  local list = {}
  for i = 1, count do list[i] = i end
  return list
end

for _, size in ipairs({ 0, 1, 4, 50 }) do
  for _, position in ipairs({ 0, 1, 2, size, size + 1, size + 2 }) do
    local grown, shrunk = range(size), range(size)
    print(size, position, pcall(table.insert, grown, position, "x"))
    print(table.concat(grown), pcall(table.remove, shrunk, position))
    print(table.concat(shrunk))
  end
end

local keyed = { [0] = "zero", "a", [3] = "c", name = "n" }
table.insert(keyed, 1, "first")
print(#keyed, table.concat(keyed, ",", 0), table.remove(keyed, 1), table.remove(keyed), #keyed)
local onlyZero = { [0] = "zero" }
print(table.remove(onlyZero), onlyZero[0], table.remove({}), select("#", table.insert({}, 1)))

print(table.concat(table.move(range(5), 1, 3, 3), ","), table.concat(table.move(range(5), 3, 5, 1), ","))
print(table.concat(table.move(range(3), 1, 3, 3, { "a", "b" }), ","), #table.move({}, 1, 0, 5))
print(table.move({ [math.maxinteger] = "last" }, math.maxinteger - 1, math.maxinteger, math.mininteger)[math.mininteger + 1])

print(pcall(table.insert, {}))
print(pcall(table.insert, {}, 1, 2, 3))
print(pcall(table.insert, nil, 1))
print(pcall(table.insert, "text", 1))
print(pcall(table.insert, {}, 1.5, 1))
print(pcall(table.remove))
print(pcall(table.move, {}, 1, 2))
print(pcall(table.move, {}, 1, 2, 3, 4))
print(pcall(table.move, {}, 0, math.maxinteger, 1))
print(pcall(table.move, {}, 1, 3, math.maxinteger - 1))
