print("10" + 1, "10" - 1.0, "0x10" * "2", "7" // "2", "7" % "-2", "1" / "2", "2" ^ 3, -"2", -" 2.0 ")
print(pcall(function() return "ten" + 1 end))
print(pcall(function() return {} * "1" end))
print(pcall(function() return "1" // "0" end))
print(pcall(function() return "1" | 1 end))
print("1" + setmetatable({}, { __add = function(left) return "other " .. left end }))

local meta = getmetatable("")
local names = {}
for name in pairs(meta) do names[#names + 1] = name end
table.sort(names)
print(table.concat(names, " "), meta.__index == string, meta.__add("1", "2"))

function string.shout(text) return text:upper() .. "!" end
print(("hey"):shout())
meta.__mod = function(text, values) return text:format(table.unpack(values)) end
print("%s=%d" % { "x", 1 })
