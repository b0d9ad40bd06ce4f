-- The table functions on lists that also have other keys, or whose last items were cleared.
local makers = {
  function() return {} end,
  function() return { [0] = "zero" } end,
  function() local t = { 1, 2, 3 } t[#t] = nil return t end,
  function() return { 1, 2, [true] = "flag", ["a key"] = "text" } end,
  function() return { 1, 2, [5] = "five", [-1] = "negative" } end,
  function() return setmetatable({}, { __index = function(_, key) return "default" .. tostring(key) end }) end,
}
for _, make in ipairs(makers) do
  print(table.remove(make()), table.remove(make(), 1), table.unpack(make(), 0, 6))
  local list = make()
  table.insert(list, "a")
  table.insert(list, 1, "b")
  table.move(list, 1, 2, #list + 1)
  print(#list, table.concat(list, ","), table.remove(list), #list, list[true], list[-1])
end

local long = {}
for i = 1, 9000 do long[i] = i % 7 == 0 and i or "x" end
for _, last in ipairs({ 4096, 4097, 4098, 8193, 9000 }) do
  local text = table.concat(long, ", ", 1, last)
  print(#text, text:sub(-20), select(2, text:gsub(", ", "")))
end
