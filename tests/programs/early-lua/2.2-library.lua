-- lua: 2.2
function report(message) print(message) end
setfallback("error", report)
print(1234567, 1234567 .. "", 0.1 + 0.2, int2str(72, 105), tostring, format, random, assert)
print(type(1))
a, b = type(print)
print(a, b, sin(30), mod(7, 2), 2 ^ 3, tonumber("1e2"))
dostring("abs('1')")
dostring("x = = 1")
dofile("no such file")
dostring("setfallback('getglobal', report)")
function inherit(t, key) if key == "parent" then return nil end local parent = t.parent if parent then return parent[key] end end
old = setfallback("index", inherit)
child = { parent = { colour = "red" } }
print(child.colour, child.size, old(child, "x"))
write(2.5, "f6.2") write("x", "s|3") write("\n")
