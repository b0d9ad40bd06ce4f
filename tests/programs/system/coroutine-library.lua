for _, name in ipairs{ "create", "resume", "status", "wrap", "close", "isyieldable", "yield" } do
  print(pcall(coroutine[name], 1))
end
local main, is_main = coroutine.running()
print(is_main, coroutine.status(main), coroutine.isyieldable(), coroutine.resume(main))
print(pcall(coroutine.close, main))

local outer
outer = coroutine.create(function(...)
  print(select("#", ...), coroutine.isyieldable(), select(2, coroutine.running()))
  coroutine.wrap(function()
    print(coroutine.status(outer), coroutine.resume(outer))
    print(pcall(coroutine.close, outer))
  end)()
  print(pcall(table.sort, { 1, 2 }, coroutine.yield))
  print(select("#", coroutine.yield()))
  return nil, nil
end)
print(coroutine.resume(outer, nil, nil))
print(coroutine.resume(outer))
print(coroutine.resume(outer))

local function closer(name, problem)
  return setmetatable({}, { __close = function(_, reason)
    print("closing", name, reason)
    if problem then error(problem, 0) end
  end })
end
local pending = coroutine.create(function()
  local _ <close> = closer("first")
  local _ <close> = closer("second", "failed to close")
  coroutine.yield()
end)
coroutine.resume(pending)
print(coroutine.close(pending))
print(coroutine.status(pending), coroutine.close(pending))

local failed = coroutine.create(function()
  local _ <close> = closer("after the error")
  error(42)
end)
print(coroutine.resume(failed))
print(coroutine.close(failed))

local wrapped = coroutine.wrap(function()
  local _ <close> = closer("wrapped")
  error("inside")
end)
print(pcall(function() wrapped() end))
print(pcall(function() wrapped() end))
print(coroutine.close(coroutine.create(print)))

local function nest() return coroutine.wrap(nest)() end
print((select(2, pcall(nest)):match("C stack overflow$")))
print(coroutine.wrap(coroutine.yield)(1, 2))
