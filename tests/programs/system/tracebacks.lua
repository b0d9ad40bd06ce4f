-- The levels of the stand-alone interpreter itself are left out.
local function show(text) print((text:gsub("\n%s*%[C%]: in %?$", ""))) end

local object = {}
function object.field()
  show(debug.traceback("names"))
end
function object:method()
  object.field()
end
function global()
  object:method()
end
local function named()
  global()
end
named()

show(select(2, xpcall(function()
  local missing
  return missing.field
end, debug.traceback)))

show(select(2, xpcall(function()
  string.gsub("a", ".", function()
    error("in a callback")
  end)
end, debug.traceback)))

local function last()
  show(debug.traceback("tail", 1))
end
local function first()
  return last()
end
first()

local _ = setmetatable({}, { __index = function()
  show(debug.traceback("metamethod"))
end }).anything

pcall(function() show(debug.traceback("one line")) end)

local function pause()
  coroutine.yield()
  error("later")
end
local thread = coroutine.create(function()
  pause()
  print("not reached")
end)
print(debug.traceback(thread))
coroutine.resume(thread)
print(debug.traceback(thread, "suspended"))
print(debug.traceback(thread, nil, 1))
print(debug.traceback(thread, select(2, coroutine.resume(thread))))

coroutine.wrap(function()
  local function inner()
    coroutine.yield()
  end
  print(debug.traceback("running"))
  inner()
end)()

local function descend(depth)
  if depth == 0 then return debug.traceback("deep") end
  return (descend(depth - 1))
end
show(descend(40))
print(debug.traceback(object) == object, debug.traceback(12, 100), debug.traceback(nil, 100))
-- only run: built code has no names for its frames
