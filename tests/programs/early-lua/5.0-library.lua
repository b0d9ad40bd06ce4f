-- lua: 5.0
local function try(...) print(pcall(unpack(arg))) end
print(select, load, module, package, math.huge, math.fmod, string.match, string.gmatch, table.maxn, coroutine.running, bit)
print(type(gcinfo()), collectgarbage(), getmetatable(""), type(_LOADED), math.mod(7, 3), __pow(2, 3))
local list = { "a", "b", "c" }
table.setn(list, 2)
table.insert(list, "d")
print(table.getn(list), list.n, table.concat(list, ","), table.remove(list), unpack(list))
list[3], list[4] = "x", "y"
print(table.getn(list), table.getn { 1, nil, 3 }, table.getn { n = 5 }, unpack { 1, nil, 3 })
table.insert(list, 7, "far")
print(table.getn(list))
print(string.gsub("abc", "%w", function(c) if c == "b" then return 1 end end))
try(string.gsub, "abc", "b", "%0")
try(string.gsub, "abc", "b", {})
print(string.format("%q", "a\r\n"), string.byte("abc", 1, 3), string.byte("abc", 9))
for word in string.gfind("one two", "%a+") do io.write(word, ";") end print()
print(assert(1, "unused"))
try(error)
try(function() local t = nil; return t.x end)
try(function() return list.a.b end)
try(function() return list() end)
try(function() for i = nil, 2 do end end)
try(function() for i = 1, {} do end end)
try(function() return ("x"):len() end)
try(function() string.rep() end)
try(setmetatable, 1, {})
local function get() return value end
print(setfenv(get, { value = 1 }), get())
setfenv(get, { __fenv = "hidden" })
print(getfenv(get))
try(setfenv, get, {})
local outer
outer = coroutine.create(function()
  coroutine.resume(coroutine.create(function() print(coroutine.status(outer)) end))
  coroutine.yield("only")
end)
print(coroutine.resume(outer))
print(coroutine.resume(outer), coroutine.resume(outer))
local kept = {}
for key, item in ipairs { "p", "q" } do kept[key] = function() return key, item end end
for index = 1, 3 do kept[index + 2] = function() return index end end
print(kept[1]()) print(kept[3]())
print(loadstring("return 1 +", "=chunk"))
local name = os.tmpname()
local file = io.open(name, "w")
print(file:write("count = (count or 0) + 1 return _REQUIREDNAME"), file:close())
LUA_PATH = name
print(require(string.lower "ANY"), require(string.lower "ANY"), count, _LOADED.any, _REQUIREDNAME)
os.remove(name)
LUA_PATH = "?.none"
try(require, "absent")
try(function() io.lines("no such file") end)
try(string.rep)
try(function() return string.format("%% %d %s", 1) end)
try(function() for i = list, 2 do kept[1] = function() return i end end end)
print("cut\0here", 1)
