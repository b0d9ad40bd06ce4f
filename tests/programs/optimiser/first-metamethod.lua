-- A function without calls can yield through the first metamethod of all, which it has just set itself.
local meta = {}
local object = setmetatable({}, meta)
local function read(handler)
  meta.__index = handler
  return object.x
end
local resume = coroutine.wrap(function()
  local value = read(function() return coroutine.yield("asked") end)
  return value
end)
print(resume())
print(resume("answered"))
