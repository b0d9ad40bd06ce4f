-- lua: 4.0
-- Stack levels, locals, hooks and the standard error handler.
function show(info, ...)
  local line = ""
  for index = 1, arg.n do line = line .. arg[index] .. "=" .. tostring(info[arg[index]]) .. " " end
  print(line)
end
function inner(a, b)
  local c = a + b
  show(getinfo(1), "name", "namewhat", "what", "currentline", "linedefined", "short_src", "source", "nups")
  show(getinfo(2, "nl"), "name", "namewhat", "currentline", "what")
  show(getinfo(0), "name", "what", "currentline", "short_src")
  for index = 1, 7 do
    local name, value = getlocal(1, index)
    if name and strsub(name, 1, 1) == "(" then value = nil end
    print(index, name, value)
  end
  print(setlocal(1, 3, "changed"), c, setlocal(1, 20, 1), getinfo(1, "f").func == inner, getinfo(50))
  return getlocal(2, 1)
end
object = {}
function object:method() local result = inner(1, 2) return result end
print(object:method())
local count = 0
show(getinfo(function() return %count, %print, unset end), "what", "nups", "currentline", "name", "namewhat")
show(getinfo(print), "what", "name", "namewhat", "linedefined")
show(getinfo(1), "what", "linedefined", "name")

lines = {}
function traced()
  local sum = 0
  if sum == 0 then
    sum = strlen("abc")
  else
    sum = 2
  end
  return sum
end
setlinehook(function(line) tinsert(lines, line) end)
traced()
setlinehook()
foreachi(lines, function(_, line) write(line, " ") end)
print()

events = {}
function twice(x) return x * 2 end
function outer() local y = twice(strlen("a")) return y end
setcallhook(function(event) tinsert(events, event .. ":" .. (getinfo(2, "n").name or "?")) end)
outer()
print(type(setcallhook(nil)))
foreachi(events, function(_, event) write(event, " ") end)
print()

_ALERT = write
function failing(t) return t.x.y end
function middle() local result = failing({}) return result end
call(middle, {}, "x")
dostring("error('from a string')")
_ERRORMESSAGE = function(message) print(message, getinfo(2, "l").currentline) end
call(middle, {}, "x")
call(getlocal, { 99, 1 }, "x")
