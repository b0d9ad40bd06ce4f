-- string.dump and load: what a function keeps, what it loses, and what is refused.
local function again(f, strip) return assert(load(string.dump(f, strip), "dumped", "b")) end

local object = { name = "é\0\255" }
function object:bare() return self.name end
function object --[[ ( ]] :with(a, --[[ ) ]] ...) return self.name .. a, select("#", ...) end
print(#again(object.bare)(object), select(2, again(object.with)(object, "!", nil, nil)))

local big <const> = -0x7fffffffffffffff - 1
local half <const> = 1 / 2
local text <const> = "a\"\n\0\2551"
local sum <const> = half + 2 ^ 53
local constants = again(function() return big, half, #text, sum, not half end)
print(constants())
print(debug.getinfo(constants, "u").nups)

local function fails(value)
  return value.field
end
print(pcall(again(fails)))
print(debug.getinfo(again(fails), "S").linedefined, debug.getinfo(again(fails), "S").short_src)
print((select(2, pcall(again(fails, true)))):match("^%S+ attempt to index a nil value"))

local nested = again(again(function(x) return function(y) return x .. y end end))
print(nested("twice ")("dumped"), again(nested("lost")) ~= nil)
print(again(load("local a, b = ... return a * b"))(6, 7))

local dump = string.dump(fails)
print(dump:sub(1, 4) == "\27Lua", dump:byte(5))
for _, length in ipairs { 1, 5, 20, #dump - 1 } do
  print(load(dump:sub(1, length), "=cut"))
end
print((load("\27Lux" .. dump:sub(5))))
