-- Among the many operations of a line, each error names its own operand.
local function try(f, ...) print(select(2, pcall(f, ...))) end

local function mixed(a, b, c, f) return f(a.x + b.y, #c, c[1] .. a.z, b.y < a.z) end
local full, empty = { x = 1, y = 2, z = "z", "item" }, {}
try(mixed, nil, full, full, print)
try(mixed, full, nil, full, print)
try(mixed, full, full, nil, print)
try(mixed, empty, full, full, print)
try(mixed, full, empty, full, print)
try(mixed, full, full, empty, print)
try(mixed, full, full, full, print)
try(mixed, full, { y = 1 }, 5, print)

local function chained(self, other) self:first(other.part).rest:second(other) end
try(chained, nil, full)
try(chained, empty, nil)
try(chained, empty, full)
try(chained, { first = function() end }, full)
try(chained, { first = function() return empty end }, full)
try(chained, { first = function() return { rest = empty } end }, full)

local function unnamed(f, t) t.n = f().field + f() end
try(unnamed, function() end, full)
try(unnamed, function() return { field = 1 } end, full)
try(unnamed, nil, full)

local function arguments(s, t) return s:rep(t.count), string.char(t.code) end
try(arguments, "a", empty)
try(arguments, "a", { count = 1, code = -1 })
try(function(t) return t["two\nlines"].x, t["a b"]() end, empty)
