-- lua: 4.0
-- Tag methods for globals, the table of globals, copies of variables, and loops that steer themselves.
_ERRORMESSAGE = function(message) print("error: " .. message) end
local traced = newtag()
early = settag({ value = 1 }, traced)
settagmethod(traced, "getglobal", function(name, box) return box.value end)
settagmethod(traced, "setglobal", function(name, box, value) print("set", name, value) box.value = value end)
early = early + 1
print(early, getglobal("early"), type(rawget(globals(), "early")))
setglobal("early", 7)
local copy = function() return %early end
early = 8
print(copy(), early)

local saved = globals({ print = print, tostring = tostring, globals = globals, only = "here" })
print(only, early)
fresh = 1
local other = globals(saved)
print(only, fresh, other.fresh, early)
globals().direct = 3
print(direct)
direct = nil
print(globals().direct)

local old = settagmethod(tag(nil), "setglobal", function(name, _, value) rawset(globals(), name, value .. "!") end)
created = "new"
created = created .. "?"
settagmethod(tag(nil), "setglobal", old)
print(created, gettagmethod(tag(nil), "setglobal"))

local late, list = newtag(), { 1, 2; name = "list" }
settag(list, late)
print(list[1], list.name)
settagmethod(late, "gettable", function(t, key) return "<" .. tostring(rawget(t, key or 1)) .. ">" end)
settagmethod(late, "settable", function(t, key, value) rawset(t, key, value * 2) end)
list[1], list.size = 5, 6
print(list[1], list.name, list.size, list[nil], getn(list))
settagmethod(late, "gettable", nil)
print(list[1], list.size)

local getters = {}
for index = 1, 3 do
  local square = index * index
  getters[index] = function() return %index + %square end
  square = 0
end
for index = 0.5, 1 do getters[4] = function() return %index end end
print(getters[1](), getters[2](), getters[3](), getters[4]())
for index = 1, 10 do write(index, " ") index = index * 2 end
call(function() for index = 1, 2 do index = "x" end end, {}, "x")

local twice = { x = 1, x = 2, [1] = "keyed"; "item" }
local reversed = { "item"; [1] = "keyed" }
print(twice.x, twice[1], reversed[1])
function forever() return forever() end
print(call(forever, {}, "x"))
print(dostring("x = = 1", "=named"))
print(dostring("return 1, 2"))
print(dofile("no such file"))
call(next, { {}, "absent" }, "x")
