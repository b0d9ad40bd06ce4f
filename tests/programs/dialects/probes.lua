return [==[
_VERSION
1, 1.0, -0.0 * 1, 1e15, 2^53, 1e100, 0.1, 1/3, 0.1 + 0.2, 3 / 1, 7 % 3, 0x7fffffffffffffff
9007199254740993, 0xffffffffffffffffff, 123456789012345678
1 .. "", 1.0 .. "", 2^63 .. ""
"10" + 1, "1e1" * 1, "0x10" - 0, -"2", "3" / 2
local function m(a, b) return a % b end return m(5, -3), m(-5, 3), m(5.5, 2), m(5, 1/0), m(-5, 1/0), m(1e308, 3), m("7", 4)
local a, b = 5, 1/0 return a % b, -a % b, 1e17 % 7, 5.3 % 0.1
local zero = 0 return 1 % zero
local zero = 0 return 1 / -zero
7 // 2
1 << 4, "3" & 1
"1.5" | 0
math.floor(3.7), math.ceil(-0.5), math.abs(-3), math.max(1, 2.5), math.fmod(7, -3), math.modf(-3)
math.floor(2^70), math.sqrt(16), math.log(8, 2), math.atan(1, -1) > 1
math.max("10", 9)
tonumber("0x10", 16), tonumber("z", 36), tonumber("1e2"), tonumber("inf"), tonumber(" 0x1p4 ")
tonumber(10, 2)
("x"):rep(2.5)
("x"):rep(2, "-"), ("hello"):sub(2, -2)
string.format("%d", 3.5)
string.format("%5.1f %x %s %s", 2.25, 255, 1.0, 12)
string.format("%s", {}) ~= nil
string.format("%q", "a\0b\r\1")
string.format("%q", 0.5)
string.format("%y", 1)
("abc"):gsub("%w*", "x")
("abc"):gsub("b", "%z")
("abc"):find("", 10), ("abc"):match("", 10)
local n = 0 for _ in ("a b"):gmatch("%a*") do n = n + 1 end return n
local t = {} for i = 1, 2, 0.5 do t[#t + 1] = i end return table.concat(t, " ")
for i = 1, 10, 0 do return i end
for i = 10, 1, 0 do return i end
for i = "a", 10 do end
for i = 1, {} do end
for i = 1, 10, nil do end
local n = 0 for i = 1, 3 do i = i * 2 n = n + i end return n
for k in 5 do end
local a return a.b
local t = {} t.x.y = 1
missing()
local t = {} t:method()
local t = {} t[1]()
local a = {} return a + 1
local a = "x" return a + 1
"x" + 1
local a = {} return a .. "x"
#5
1 < "2"
setmetatable({}, { __name = "Point" }) + 1
error(42)
error()
error("deep", 2)
assert(false)
assert(nil, 42)
xpcall(function(...) return ... end, print, 1, 2)
xpcall(function() return 1 end, nil)
#setmetatable({}, { __len = function() return 7 end })
for k in pairs(setmetatable({}, { __pairs = function() return next, { 1 } end })) do return k end
for i, v in ipairs(setmetatable({}, { __index = { "inherited" } })) do return v end
local function f(t) for i, v in ipairs(t) do return v end end return f(setmetatable({}, { __index = { 1 } }))
select("#", pairs({}))
setmetatable({}, { __eq = function() return true end }) == setmetatable({}, { __eq = function() return true end })
setmetatable({}, { __lt = function() return true end }) < 1
local m = { __lt = function() return true end } return setmetatable({}, m) <= setmetatable({}, m)
type(tostring(setmetatable({}, { __tostring = function() return 1 end })))
table.concat(setmetatable({}, { __index = function() return "x" end }), "", 1, 2)
local t = { 1 } table.insert(t, 5, 2) return t[5]
table.remove({}), table.remove({ 1 }, 2)
table.remove({ 1 }, 5)
unpack({ 1, 2 })
table.unpack({ 1, 2 })
table.maxn({ [2.5] = 1 })
table.getn({ 1, 2 })
math.pow(2, 3), math.log10(100)
#table.create(8, 2)
rawlen({ 1 }), table.pack(1, 2).n
math.type(1), math.tointeger(2^53), math.maxinteger
bit32.band(-1, 0xff00), bit32.bnot(0), bit32.arshift(-8, 1), bit32.extract(0xf0, 4, 4), bit32.lrotate(1, -1)
bit32.replace(0, 5, 30, 3)
utf8.char(0x110000):byte(1, -1)
utf8.len(utf8.char(0xd800))
utf8.offset("a" .. utf8.char(0x20ac), 2)
for _ in utf8.codes("a" .. string.char(0x80)) do end
utf8.codepoint("a", 2)
select("#", coroutine.running())
coroutine.create(5)
coroutine.isyieldable()
local co = coroutine.create(function() coroutine.close() error("unreached") end) return coroutine.resume(co), coroutine.status(co)
local n do local x <close> = setmetatable({}, { __close = function(...) n = select("#", ...) end }) end return n
local function f(...) return arg and arg.n, arg and arg[2] end return f("a", "b")
local function f(...rest) rest[1] = "changed" return rest.n, ... end return f("a", "b")
local _ENV = { x = 1 } return x
load("return x", "chunk", "t", { x = 1 })()
package.searchpath("a.b", "?.x;?.y")
io.write("") == true
math.randomseed(7) return math.random(1000), math.random(1000)
]==]
