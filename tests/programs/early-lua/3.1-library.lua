-- lua: 3.1
seterrormethod(function(message) print("error: " .. message) end)
print(_VERSION, _TRIGMODE, getn, tinsert, setfallback, 1 / 3, 2 ^ 40, type(print))
print(strsub("hello", 0, 2), strsub("hello", -3), strfind("a+b", "a+"))
print(gsub("(a)(b) c", "%b()*", "x"))
print(call(strfind, { "abc", "(b)" }, "p").n, call(error, { "stop" }, "x"))
foreach({ key = 1 }, print)
local count = { 0 }
foreachvar(function(name) if name == "print" then %count[1] = %count[1] + 1 end end)
print(count[1], tonumber("ff", 16), format("%2$s", "a", "b"))
dostring("x = ")
dostring("function f() function g() end end")
local finalized = newtag()
settagmethod(finalized, "gc", function(t) print("collected", t.name) end)
function drop() settag({ name = "one" }, %finalized) end
drop()
collectgarbage()
print("after")
print(2147483645, 2147483646, -2147483645, -2147483648)
