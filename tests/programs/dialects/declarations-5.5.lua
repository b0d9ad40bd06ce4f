-- lua: 5.5
-- reference: none
-- The expected output is that of Lua 5.5.0, which Debian does not package.
require "probe" [[
global x; x = 1; return x
global x; y = 1
global x, print; global *; y = 2; return y
global <const> *; z = 1
global <const> limit; limit = 1
global fresh = 5; return fresh
global fresh = 6
global one, two = 1; return one, two
global function double(n) return n > 0 and 2 + double(n - 1) or 0 end return double(2)
local x = 1; do global x; x = 7 end; return x, _ENV.x
global none; local _ENV = {}; return missing
local <const> a, b = 1, 2; b = 3
for i = 1, 2 do i = 3 end
for key, value in pairs {} do key = 1 end
for key, value in pairs { 1 } do value = 2; return value end
local function f(first, ...rest) return rest.n, rest[2], #rest end return f(1, 2, 3)
local function f(...rest) rest.n = 1; return ... end return f(1, 2, 3)
local function f(...rest) rest.n = "many"; return ... end return f(1)
local function f(...rest) rest = {} end
table.create(-1)
collectgarbage("param", "pause", 200) return collectgarbage("param", "pause")
local closed for _ in pairs(setmetatable({}, { __pairs = function() return next, {}, nil, setmetatable({}, { __close = function() closed = true end }) end })) do end return closed
]]
