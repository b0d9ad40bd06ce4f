-- lua: 5.3
local function blame() error("blamed", 2) end
local function pass() return blame() end
print(pcall(function() pass() end))

local inner = setmetatable({}, { __call = function() return "called" end })
local outer = setmetatable({}, { __call = inner })
print(pcall(function() return (outer()) end))
