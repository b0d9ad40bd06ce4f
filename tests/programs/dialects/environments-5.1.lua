-- lua: 5.1
local print, setfenv, getfenv, pcall, G = print, setfenv, getfenv, pcall, _G

-- Each closure has an environment of its own, and starts with its maker's.
local function maker()
  return function() return value end
end
local first, second = maker(), maker()
setfenv(first, { value = "first" })
value = "global"
print(first(), second(), getfenv(second) == G, getfenv(print) == G)
setfenv(maker, { value = "made" })
print(maker()(), second())

local function own()
  setfenv(1, { value = "own" })
  return value
end
print(own(), getfenv(own).value, value)

-- Level 2 is the calling closure, whichever of its kind that is.
local function callersValue()
  local environment = getfenv(2)
  return environment.value
end
local function import(names)
  setfenv(2, G.setmetatable(names, { __index = G }))
end
local readers = {}
for index = 1, 3 do
  readers[index] = setfenv(function()
    local found = callersValue()
    return found
  end, { value = index })
end
print(readers[2](), readers[1](), readers[3]())
local function importer()
  import { answer = 42 }
  return answer
end
print(importer(), answer, coroutine.wrap(readers[2])())

-- One chunk, run for two entities.
local entities = {}
for _, name in ipairs { "ann", "bob" } do
  entities[name] = { value = name, who = callersValue }
  setfenv(loadstring("function update()\n local name = who()\n return name\nend"), entities[name])()
end
print(entities.ann.update(), entities.bob.update())

local function sameLine() return (getfenv(2)) end print(setfenv(function() return (sameLine()) end, {})() == G, sameLine() == G)

local object = {}
function object:enter() setfenv(2, { value = "by a method" }) end
local function viaMethod()
  object:enter()
  return getfenv(1).value
end
print(viaMethod(), value)

print(pcall(getfenv, 50))
print(pcall(setfenv, print, {}))
print(pcall(setfenv, -1, {}))

-- Level 0 is the running thread.
coroutine.wrap(function()
  setfenv(0, { value = "thread", tostring = tostring })
  print(loadstring("return value")(), value)
  coroutine.wrap(function() print(getfenv(0).value) end)()
end)()
print(loadstring("return value")(), getfenv(0) == G)

local function counts(...) return arg.n, arg[1], arg[3] end
local function spreads(...) return arg, ... end
print(counts("a", nil, "c"))
print(spreads("a"))

print(table.foreach({ key = 1 }, function(key) return key end), table.foreachi({ "x" }, function(_, v) return v end))
print(string.gfind("a b", "%a")(), math.mod(7, 4), type(gcinfo()))
local proxy = newproxy(true)
getmetatable(proxy).__len = function() return 3 end
print(type(proxy), #proxy, #newproxy(proxy))
