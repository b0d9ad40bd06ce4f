-- An event emitter, a logger and small helpers that pass their arguments along.
local unpack = table.unpack or unpack
local function pack(...) return { n = select("#", ...), ... } end

local function sum(...)
  local total = 0
  for i = 1, select("#", ...) do
    total = total + (select(i, ...) or 0)
  end
  return total
end

local function largest(...)
  local best
  for _, value in ipairs({ ... }) do
    if not best or value > best then best = value end
  end
  return best
end

local function map(f, first, ...)
  if first == nil then return end
  return f(first), map(f, ...)
end

local function bind(f, first)
  return function(...) return f(first, ...) end
end

local function divide(a, b) return math.floor(a / b), a % b end

local Emitter = {}
Emitter.__index = Emitter
function Emitter:on(event, listener)
  self.listeners[event] = self.listeners[event] or {}
  table.insert(self.listeners[event], listener)
end
function Emitter:emit(event, ...)
  for _, listener in ipairs(self.listeners[event]) do listener(...) end
end
function Emitter:defer(...) self.deferred[#self.deferred + 1] = pack(...) end
function Emitter:flush()
  for _, call in ipairs(self.deferred) do self:emit(unpack(call, 1, call.n)) end
  self.deferred = {}
end

local logged = 0
local function log(level, format, ...)
  if level >= 3 then logged = logged + #string.format(format, ...) end
end

local total = 0
local bus = setmetatable({ listeners = {}, deferred = {} }, Emitter)
bus:on("damage", function(...) total = total + sum(...) end)
bus:on("damage", function(amount, _, bonus) log(amount % 4, "hit for %d (+%d)", amount, bonus) end)
bus:on("move", function(...) total = total + largest(...) end)

local add_ten = bind(sum, 10)
local function double(x) return x * 2 end
for i = 1, 600000 do
  bus:emit("damage", i % 100, nil, 3)
  bus:defer("move", map(double, i % 7, i % 11, divide(i % 1000, 13)))
  total = total + add_ten(divide(i % 500, 7))
  if i % 50 == 0 then bus:flush() end
end
print(total, logged)
