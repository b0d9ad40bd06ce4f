-- Lua 3.2: call options, walking the globals, read patterns.
function swap(a, b) return b, a end
local packed = call(swap, { 1, 2 }, "p")
print(packed.n, packed[1], packed[2])
print(call(error, { "stop" }, "x", function(m) write("handler: ", m, "\n") end))
print(call(max, { 4, 9, 20; n = 2 }))
local a, b = dostring("return 6 * 7, 'two'")
print(a, b, type(dostring("zz_one = 1")))
_ERRORMESSAGE = function(m) last = m end
a, b = dostring("assert(nil, 'why')")
print(a, b, last)

print(setglobal("zz_two", 2), getglobal("zz_two"), _VERSION)
local found = {}
foreachvar(function(name, value)
  if strfind(name, "^zz_") then tinsert(%found, name .. "=" .. value) end
end)
sort(found)
print(found[1], found[2], found.n)
local total = 0
local name, value = nextvar(nil)
while name do
  if strsub(name, 1, 3) == "zz_" then total = total + value end
  name, value = nextvar(name)
end
print(total)

local stack = { n = 0 }
tinsert(stack, "x")
tinsert(stack, nil)
tinsert(stack, 1, "w")
print(getn(stack), tremove(stack), tremove(stack, 1), stack[1], stack.n)

local from, to, key, rest = strfind("size: 10 cm", "^(%a+):%s*(.-)$")
print(from, to, key, rest)
local text, count = gsub("$a and $b", "%$(%a)", function(v) if v == "a" then return 1 end end)
print(text .. "|", count)
print(format("%2$s-%1$03d %3$q", 7, "id", "a\"b"), strbyte("A"), strchar(104, 105))
print(format("%.3f %.3f %.1f", sin(30), cos(60), acos(0)), mod(7, -3), tonumber("101", 2))

local file = tmpname()
writeto(file)
write("  alpha 42,beta\n", "second line\n", 3.5, " end")
writeto()
readfrom(file)
print(read("{%s*}%a+"))  -- braces match without keeping
print(read("{%s*}%d+") + 1)
print(read("%d"))  -- fails, and consumes nothing
print(read("{,}[^\n]*{\n}"))
print(read())
local number, word = read("*n", "*w")
print(number, word, read())
readfrom()
local handle = openfile(file, "r")
print(seek(handle, "set", 2), read(handle, "....."), strlen(read(handle, "*a")))
closefile(handle)
remove(file)
-- lua: 3.2
