-- lua: 3.2
$debug
function inner(a)
  local b = a + 1
  print(getlocal(1, 2))
  print(getlocal(1, "a"))
  setlocal(1, "b", "set")
  local caller = getstack(2)
  print(b, caller.kind, caller.current, caller.source, getstack(9))
end
inner(4)
local info = funcinfo(inner)
print(info.kind, info.name, info.where, info.def_line, funcinfo(print).kind)
seen = ""
setlinehook(function(line) seen = seen .. line .. " " end)
x = 1
x = 2
setlinehook()
print(seen)
function none() end
setcallhook(function(callee, file, line) write(callee == none or "-", ":", file or "return", ":", line or "", " ") end)
none()
setcallhook()
print()
dostring("$nodebug\nfunction bare(a) print(getlocal(1, 1), getstack(1).def_line) end")
name = tmpname()
writeto(name) write("one 22 three\nrest\nlast") writeto()
readfrom(name)
print(read("%a+"), read("{%s*}%d%d?", "*w", "*l", "[^\n]*{\n}"))
print(read(".*"), read(".*"), read())
readfrom()
remove(name)
