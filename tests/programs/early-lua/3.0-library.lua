-- lua: 3.0
function report(message) print("error: " .. message) end
seterrormethod(report)
print(_VERSION, {}, print, tag(nil), tag(1), tag(report), newtag())
function number(t, count, word) return t[word] .. count end
print(gsub("a b", "(%a)", number, { a = "x", b = "y" }))
packed = call(strfind, { "abc", "b" }, "pack")
print(packed.n, strset("[a-d]"), strsub("hello", -3, -2))
function other(message) print("other: " .. message) end
dostring("error('one')", other)
dostring("error('two')")
function inherit(t, key) return key .. "?" end
old = setfallback("index", inherit)
t = { [1 + 1] = "two" }
print(t[2], t.absent, old(t, "x"))
dostring("x = 1 +")
dostring("$if nil\n")
dostring("$end\n")
name = tmpname()
writeto(name) write("a{b}\nc") writeto() readfrom(name)
print(read("{a}[{].", 2), read(), read(), read())
readfrom() remove(name)
