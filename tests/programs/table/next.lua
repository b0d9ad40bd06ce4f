print(pcall(next, { 10, 20 }, -3))
print(pcall(next, { 10, 20 }, "absent"))

-- The key of a traversal stays valid when the end of the list is removed.
for _, shorten in ipairs({ table.remove, function(list) list[#list] = nil return #list end }) do
  local list, visited = { 1, 2, 3, 4, 5 }, 0
  local key = next(list)
  while key do
    visited = visited + 1
    if key == 4 then shorten(list) shorten(list) end
    key = next(list, key)
  end
  print(visited, #list)
end
