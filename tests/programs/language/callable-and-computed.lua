-- A class that is called, and properties that a function computes at the end of a chain of tables.
local Base = setmetatable({ inherited = 1 }, {
  __index = function(holder, key) return rawget(holder, "inherited") .. key, "extra" end,
})
local Class = setmetatable({}, {
  __index = Base,
  __call = function(class, ...) return setmetatable({ n = select("#", ...) }, { __index = class }), ... end,
})
for _ = 1, 2 do
  local object, first, second = Class(nil, "b")
  print(object.n, first, second, object.inherited, object.computed)
end

-- The arguments are evaluated before `__call` is looked up.
local function swap() getmetatable(Class).__call = function(_, value) return "swapped", value end return 7 end
print(Class(swap()))

local waiting = setmetatable({}, { __index = function(_, key) return coroutine.yield(key) end })
local resume = coroutine.wrap(function() return setmetatable({}, { __index = waiting }).answer + 1 end)
print(resume(), resume(41))
print(0x8000000000000000, 0xFFFFFFFFFFFFFFFF, 0x9E3779B97F4A7C15 >> 60)
