-- Lua 4.0: behaviour belongs to a tag, not to a metatable.
print(tag(nil), tag(1), tag("s"), tag({}), tag(print))
Money = newtag()
function money(cents) return settag({ cents = cents }, Money) end
function cents(v)
  if tag(v) == Money then return v.cents end
  return v
end
settagmethod(Money, "add", function(a, b, event)
  write(event, " ")
  return money(cents(a) + cents(b))
end)
settagmethod(Money, "unm", function(a, b, event)
  print(event, b)
  return money(-a.cents)
end)
settagmethod(Money, "concat", function(a, b) return cents(a) .. "~" .. cents(b) end)
settagmethod(Money, "lt", function(a, b)
  write("lt(", cents(a), ",", cents(b), ") ")
  return cents(a) < cents(b) and "yes"
end)
local five, nine = money(5), money(9)
print(cents(five + nine), cents(1 + five), type(five))
print(cents(nine - 2))  -- minus an integer constant is compiled as an addition
print(cents(-five), five .. "x", "x" .. nine)
print(five < nine, five > nine, five <= nine, five >= 7)
print(five == money(5), five == five)

Child = newtag()
copytagmethods(Child, Money)
settagmethod(Child, "index", function(t, k)
  local parent = rawget(t, "parent")
  return parent and parent[k]
end)
local kid = settag({ parent = { cents = 3, name = "base" } }, Child)
print(kid.name, kid.other, gettagmethod(Child, "add") == gettagmethod(Money, "add"))

Spy = newtag()  -- gettable and settable fire for present keys too
settagmethod(Spy, "gettable", function(t, k) return "got " .. tostring(rawget(t, k)) end)
settagmethod(Spy, "settable", function(t, k, v) rawset(t, k, v * 2) end)
settagmethod(Spy, "function", function(t, a, b) return rawget(t, "x"), a, b end)
local spy = settag({ x = 1 }, Spy)
spy.x = 4
print(spy.x, spy.y, spy("p", "q"))

settagmethod(tag(""), "gettable", function(s, i) return strsub(s, i, i) end)
local word = "moon"
print(word[1], word[-1])
local power = settagmethod(tag(0), "pow", function(a, b) return a * 10 + b end)
print(2 ^ 3, power(2, 3))

Live = newtag()  -- chosen by the tag of the value that the global holds
settagmethod(Live, "getglobal", function(name, cell) return name .. "=" .. cell.v end)
settagmethod(Live, "setglobal", function(name, cell, new) cell.v = cell.v + new end)
score = settag({ v = 0 }, Live)
score = 5
score = 6
print(score, getglobal("score"), type(rawget(globals(), "score")))
settagmethod(tag(nil), "getglobal", function(name) return "no " .. name end)
print(missing)
settagmethod(tag(nil), "getglobal", nil)
print(missing)

call(settagmethod, { Money, "le", print }, "x", print)
call(settagmethod, { tag({}), "gettable", print }, "x", print)
call(settag, { {}, tag(1) }, "x", print)
-- lua: 4.0
