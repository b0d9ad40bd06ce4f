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
