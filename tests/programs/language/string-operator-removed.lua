-- Strings do arithmetic only through their metatable.
local function add(left, right) return left + right end
local object = setmetatable({}, { __add = function() return "object" end })
local meta = getmetatable("")
print(add("1", 2), add("x", object))
meta.__add = nil
print(add("1", object), "3" * 2)
print(pcall(add, "1", 2))
print(pcall(add, 1, "2"))
debug.setmetatable("", nil)
print(pcall(function(text) return text * 2 end, "3"))
