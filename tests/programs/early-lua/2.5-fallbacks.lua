-- Lua 2.5: one handler per event for the whole program.
function name(v)
  if type(v) == "table" then return v.name end
  return tostring(v)
end
a, b = { name = "a" }, { name = "b" }

function arith(x, y, op)
  if type(x) == "number" and type(y) == "number" then return oldArith(x, y, op) end
  return op .. "(" .. name(x) .. "," .. name(y) .. ")"
end
oldArith = setfallback("arith", arith)
print(a + b, 1 - a, a * 2, a / "x", -a, a ^ 2)
print(2 ^ 5, "2" + 3)  -- even the power of two numbers is a fallback

function order(x, y, op) return op .. ":" .. name(x) .. name(y) end
setfallback("order", order)
print(a < b, a <= 1, nil > b, a >= b, 1 < 2)

function concat(x, y) return name(x) .. "+" .. name(y) end
setfallback("concat", concat)
print(a .. b, "s" .. nil)

function inherit(t, k)
  if k == "parent" then return nil end
  local parent = t.parent
  if type(parent) == "table" then return parent[k] end
end
setfallback("index", inherit)
Base = { greeting = "hello" }
function Base:greet() return self.greeting .. " " .. self.name end
child = { parent = { parent = Base }, name = "child" }
print(child:greet(), child.absent)

function get(v, k)  -- only for values that are not tables
  if type(v) == "string" then return strsub(v, k, k) end
  return "no " .. k
end
function set(v, k, new) print("set " .. name(v) .. "." .. k .. "=" .. new) end
setfallback("gettable", get)
setfallback("settable", set)
word, five = "moon", 5
print(word[1], five.size)
five.size = 2
a.size = 3
print(a.size)

function callee(f, x, y) return name(f) .. " called with " .. x .. y, "second" end
setfallback("function", callee)
r1, r2 = a(1, 2)
print(r1, r2, nothing("p", "q"))

function undefined(variable) return "<" .. variable .. ">" end
oldGlobal = setfallback("getglobal", undefined)
print(never_set, five)
setfallback("getglobal", oldGlobal)
print(never_set)

function report(message) print("error: " .. message) end
setfallback("error", report)
print(dostring("error('raised') print('not reached')"))
setfallback("arith", oldArith)
dostring("x = {} + 1")
dostring("x = a[nil]")
dostring("assert(nil)")
print("still running")
-- lua: 2.5
