-- lua: 2.4
function report(message) print("error: " .. message) end
setfallback("error", report)
print(strfind("hello", "l"), strfind("hello", "l", 4), strfind("hello", "lo", 1, 4), strfind("a.b", "."))
print(mod(7.9, 2.9), tostring(1e10), gsub, call, dostring("x = 1"), dostring("return 1"))
write(3.14159, "f8.2") write("ab", "s<5") write("ab", "s|6") write(7, "i4.2") write("toolong", "s3") write("q\"", "q") write(1234567) write("\n")
name = tmpname()
writeto(name) write("12 word 'quoted text' 3.5abc rest\nnext") writeto()
print(readfrom(name), read(), read(), read(), read("f"), read("s2"), readuntil("\n"), read("s"), readuntil(), read())
print(readfrom(), remove(name), readfrom(name))
function absent(name) return "no " .. name end
setfallback("getglobal", absent)
print(missing)
dostring("function f(...) end")
dostring("strlen()")
dostring("next({})")
