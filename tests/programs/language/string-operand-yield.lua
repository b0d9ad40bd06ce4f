-- A string's own metamethod passes the operation on from C, so the other operand's cannot yield.
local object = setmetatable({}, { __add = function() return coroutine.yield("yielded") end })
print(coroutine.wrap(function() return pcall(function() return "10" + object end) end)())
print(coroutine.wrap(function() return pcall(function() return object + "10" end) end)())
