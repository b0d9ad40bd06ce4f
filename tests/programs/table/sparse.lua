-- Keys move between the array and the hash as a table fills with gaps or empties, and none may be lost.
local function summary(t)
  local count, keys, values = 0, 0, 0
  for key, value in pairs(t) do count, keys, values = count + 1, keys + key, values + value end
  return count, keys, values
end

local gaps, swapped = {}, {}
for i = 1, 5000 do
  if i % 4 ~= 0 then gaps[i] = 2 * i end
end
for i = 1, 5000, 2 do
  swapped[i + 1] = i
  swapped[i] = -1
end
print(summary(gaps))
print(#swapped, summary(swapped))

-- Entities by a growing id, of which the first and a few others never die.
for _, walk in ipairs({ pairs, function(t) return function(_, key) return next(t, key) end end }) do
  local entities, visits = {}, 0
  for id = 1, 3000 do
    entities[id] = id
    if id > 6 and (id - 5) % 700 ~= 0 then entities[id - 5] = nil end
    for key, value in walk(entities) do
      assert(entities[key] == value)
      visits = visits + 1
    end
  end
  print(visits, entities[1], entities[700], entities[701], summary(entities))
  for id = 1, 3000 do entities[id] = 1 end
  print(#entities, summary(entities))
end

local unwalked = { 1 }
for id = 2, 140000 do
  unwalked[id] = id
  if id > 4 then unwalked[id - 3] = nil end
end
print(summary(unwalked))
