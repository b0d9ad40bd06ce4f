-- Key 0 is in the array of an ordinary table, and in the store of a weak one.
for _, meta in ipairs({ {}, { __mode = "k" }, { __mode = "v" } }) do
  local t, count = setmetatable({}, meta), 0
  for n = -2, 3 do t[n] = n end
  local key = next(t)
  while key and count < 10 do count, key = count + 1, next(t, key) end
  print(count)
end

-- A constructor stops at a bad key, after its value and before the next one.
print(pcall(function(key) return { [key] = print("own value"), print("next value") } end))

-- A list that was emptied from the front, and measured, shows all of its keys once it is filled again.
for _, first in ipairs({ 1, 30 }) do
  local list, count = {}, 0
  for n = 1, 100 do list[n] = n end
  while next(list) do list[next(list)] = nil end
  print(#list)
  for n = first, 200 do list[n] = n end
  for _ in pairs(list) do count = count + 1 end
  print(count)
end
