local function raise(level)
  error("level " .. level, level)
end
local function middle(level)
  raise(level)
end
local function outer(level)
  middle(level)
end
for level = 0, 6 do
  print(pcall(outer, level))
end

local function through_tail_call(level)
  return middle(level)
end
print(pcall(function()
  through_tail_call(3)
end))

local renamed = error
local function check()
  renamed("blames the caller", 2)
end
print(pcall(function()
  check()
end))
print(pcall(error, "from pcall", 1))
print(pcall(error, "from its caller", 2))

local strict = setmetatable({}, { __index = function(_, key)
  error("no " .. key, 2)
end })
print(pcall(function()
  return strict.missing
end))

local resumed = coroutine.create(function()
  local function wait()
    coroutine.yield()
    raise(3)
  end
  wait()
end)
coroutine.resume(resumed)
print(coroutine.resume(resumed))

local function recurse() return 1 + recurse() end
print(pcall(recurse))
-- only run: built code knows only levels 1 and 2 exactly
