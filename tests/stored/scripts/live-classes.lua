-- Each edit comes after enough calls for the old answer to be cached.
local function often(f) local value for _ = 1, 300 do value = f() end return value end
local Base = {}
function Base:name() return "base" end
local Middle = setmetatable({}, { __index = Base })
local Leaf = setmetatable({}, { __index = Middle })
local function new() return setmetatable({ own = 1 }, { __index = Leaf }) end
local objects = {}
for i = 1, 300 do objects[i] = new() end
local first, second = objects[299], objects[300]
local function show(step)
  print(step, often(function() return first:name() .. " " .. second:name() end), often(function() return first.extra end))
end

show("at first")
function Middle:name() return "middle" end
show("overridden")
Middle.name = function() return "replaced" end
show("replaced")
Middle.name = nil
show("removed")
Base["ex" .. "tra"] = 5
show("computed key")
rawset(Leaf, "extra", false)
show("raw false")
getmetatable(Leaf).__index = { name = function() return "other" end }
show("other parent")
setmetatable(Leaf, { __index = function(_, key) return key == "name" and function() return "function" end or nil end })
show("handler")

print(getmetatable(first) == getmetatable(second), getmetatable(first) == getmetatable(first))
getmetatable(first).__index = Base
show("one object's own metatable")
getmetatable(second).__newindex = function(_, key) print("newindex", key) end
first.fresh, second.fresh = 1, 2
print(first.fresh, second.fresh)
setmetatable(first, nil)
print(first.name, first.own)

local Self = {}
Self.__index = Self
Self.value = 1
local instance = often(function() return setmetatable({}, Self) end)
print(often(function() return instance.value end))
Self.__index = { value = 2 }
print(often(function() return instance.value end))
Self.__index = nil
print(often(function() return instance.value end))
