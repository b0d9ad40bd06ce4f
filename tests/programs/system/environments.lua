-- How libraries written for Lua 5.1 get and set environments in later versions.
local function find_environment(subject)
  if type(subject) == "number" then subject = debug.getinfo(subject + 1, "f").func end
  for index = 1, 255 do
    local name, value = debug.getupvalue(subject, index)
    if name == "_ENV" then return value, subject, index end
    if name == nil then return nil end
  end
end
local function set_environment(subject, environment)
  local _, callee, index = find_environment(subject)
  debug.upvaluejoin(callee, index, function() return environment end, 1)
  return callee
end

local captured = 1
local function second() return captured, print end
local function without() return captured end
print(select(3, find_environment(second)), find_environment(second) == _G, find_environment(without))
print(find_environment(1) == _G, set_environment(second, _G) == second)

local function ask() return (find_environment(2)) end
local function asks() return print and (ask()) end
print(asks() == _G)

local own = { ask = ask, name = "own" }
print(load("return (ask())", "=main", "t", own)().name)
print(load("local function inner() return (ask()) end return (inner())", "=inner", "t", own)().name)
print(set_environment(load("return name"), own)())

local function itself() return (debug.getinfo(1, "f").func) end
print(itself() == itself, coroutine.wrap(itself)() == itself)
local function describe_caller() return debug.getinfo(debug.getinfo(2, "f").func, "S").linedefined end
print((function()
  return (describe_caller())
end)())
-- only with maps: it asks for stack levels that only the JavaScript stack shows
