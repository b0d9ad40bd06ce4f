-- Lua 4.0: flat library names, the n field, degrees, files.
function show(t)
  local s = ""
  for i = 1, getn(t) do s = s .. tostring(t[i]) .. " " end
  print(s .. "n=" .. tostring(t.n))
end
local list = { "pear", "fig" }
show(list)
tinsert(list, "apple")
tinsert(list, 1, "kiwi")
show(list)
print(tremove(list), tremove(list, 1))
list[3] = "unseen"
show(list)
print(getn { 1, nil, 3 }, getn { [10] = 1 }, getn { 1, 2; n = 5 })
local numbers = { 3, 10, 7 }
sort(numbers, function(a, b) return a > b end)
show(numbers)
print(foreachi(numbers, function(i, v) if v < 10 then return i end end))
print(foreach({ only = 4 }, function(k, v) return k .. v end))

print(strlen("hello"), strsub("hello", 2, -2), strupper("a1"), strrep("ab", 3))
print(strbyte("abc", -1), strchar(76, 117, 97), tonumber("ff", 16), tonumber("1x"))
print(strfind("key = value", "(%w+)%s*=%s*(%w+)"))
print(strfind("a.b", ".", 1, 1))
print(strfind("f(a(b))c", "%b()"))
print(strfind("abc", "()b"))  -- an empty string, not a position
print(gsub("one two", "(%a+) (%a+)", "%2 %1"))
print(gsub("a1b2", "(%d)", function(d) if d == "1" then return "!" end end))
print(gsub("ab", "%a", function(...) return arg.n end))  -- no captures, no arguments
print(gsub("aaa", "a", "b", 2))
print(format("%5.2f|%-4d|%03x|%s|%q", PI, 7.9, 255, 1.5, 'say "hi"'))
print(format("%2$s %1$s", "world", "hello"))

print(format("%.4f %.4f %.4f", sin(30), cos(180), tan(45)))
print(format("%.4f %.4f %.4f", asin(1), atan2(1, -1), deg(PI)))
print(mod(-7, 3), mod(5.5, 2), floor(-1.5), ceil(-1.5), max(2, 8, 5), sqrt(81))
print(frexp(12))

local name = tmpname()
writeto(name)
write("first line\n", 12.5, " word rest\n")
print("print ignores writeto")
writeto()
appendto(name)
write("tail")
writeto()
readfrom(name)
print(read())
print(read("*n", "*w", "*l"))
print(read(2), read("*a"), read(), read("*a") == "")
readfrom()
local f = openfile(name, "r")
print(type(f), seek(f, "set", 6), read(f, 4), seek(f, "end"))
closefile(f)
remove(name)
print(readfrom(name) == nil, _INPUT == _STDIN)
-- lua: 4.0
