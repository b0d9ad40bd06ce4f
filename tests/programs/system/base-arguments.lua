local function try(...) print(pcall(...)) end
for _, name in ipairs{ "type", "tostring", "tonumber", "pairs", "ipairs", "next", "select", "rawget", "rawset",
  "rawequal", "rawlen", "getmetatable", "setmetatable", "assert", "pcall", "xpcall", "error", "warn", "load",
  "require" } do
  try(_G[name])
end
try(rawget, {})
try(rawset, {}, 1)
try(rawset, {}, nil, 1)
try(rawset, {}, 0 / 0, 1)
try(rawequal, 1)
try(rawlen, 1)
try(setmetatable, {})
try(setmetatable, {}, 1)
try(setmetatable, 1, {})
try(setmetatable, setmetatable({}, { __metatable = false }), {})
print(getmetatable(setmetatable({}, { __metatable = false })), getmetatable(1), getmetatable(print))
try(xpcall, print, 1)
try(select, 0)
try(select, -3, "a", "b")
try(select, 1.5)
try(select, "2", "a", "b")
try(select, -1, "a", "b")
try(select, math.maxinteger, "a")
try(select, "#", nil, nil)
try(next, {}, "absent")
try(collectgarbage, "what")
try(warn, "a", {})

try(assert, false)
try(assert, nil, nil)
try(assert, false, 12)
try(assert, 1, nil, 3)
try(function() assert(false, "said") end)
try(function() assert(nil) end)
try(function() return assert(false, "in a tail call") end)

for _, case in ipairs{ { "ff", 16 }, { " -Zz ", 36 }, { "8", 8 }, { "", 10 }, { "1.0", 10 }, { "+11", 2 }, { "-0", 10 },
  { "ffffffffffffffff", 16 }, { "7fffffffffffffff", 16 }, { "1 1", 2 }, { "1\0", 2 }, { "1", 1 }, { "1", 37 }, { 1, 10 } } do
  try(tonumber, case[1], case[2])
end
try(tonumber, "10", nil)
try(tonumber, nil)

try(tostring, setmetatable({}, { __tostring = function() return 1 end }))
try(tostring, setmetatable({}, { __tostring = function() return {} end }))
print(tostring(setmetatable({}, { __name = "Point" })):match("^Point: 0x%x+$") ~= nil)
local a, b = {}, {}
print(tostring(a) == tostring(a), tostring(a) == tostring(b), tostring(print):match("^function: ") ~= nil)
print("before", setmetatable({}, { __tostring = function() io.write("[inside]") return "shown" end }))
print(select("#", pairs({})), select("#", ipairs({})), pairs({}) == next)
print(pairs(setmetatable({}, { __pairs = function() return 1, 2, 3, 4 end })))
print(_VERSION, _G._G == _G, package.loaded._G == _G)
-- It reaches `load` by a computed name.
