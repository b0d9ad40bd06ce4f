-- lua: 5.1
module("shapes", package.seeall)

function count(...) return arg.n, arg[1] end
print(_NAME, count("a", nil))
print(10 / 2, 7 % -3, 2 ^ 53, 1e15, unpack({ 1, 2 }))

local function read() return value end
setfenv(read, { value = "private" })
print(read(), getfenv(read).value, getfenv(1) == _M)
print(loadstring("return 1 / 2, ...")("x"))
print(pcall(function() local t = {} return t.a.b end))
print(coroutine.wrap(function(a) return coroutine.yield(a + 1) end)(1), table.getn({ 1, 2 }))
