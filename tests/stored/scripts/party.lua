-- One side of exchange.lua. It is valid in every dialect.
local party = {}

local Shape = {}
Shape.__index = Shape
party.Shape = Shape

function Shape.new(width, height)
  return setmetatable({ width = width, height = height }, Shape)
end
function Shape:area() return self.width * self.height end
function Shape:describe() return self:kind() .. " of " .. self:area() end
function Shape:kind() return "shape" end
function Shape:grow(factor) self.width = self.width * factor return self end
Shape.__add = function(a, b) return Shape.new(a.width + b.width, a.height + b.height) end
Shape.__eq = function(a, b) return a:area() == b:area() end
Shape.__lt = function(a, b) return a:area() < b:area() end
Shape.__concat = function(a, b) return a:kind() .. b end
Shape.__call = function(self, ...) return self.width, ... end

function party.derive(Base, kind)
  local Class = setmetatable({}, { __index = Base })
  function Class.new(side)
    local self = setmetatable({}, { __index = Class })
    self.width, self.height = side, side
    return self
  end
  function Class:kind() return kind end
  return Class
end

function party.describe(shape) return shape:describe() end
function party.operate(a, b) return (a + b).width, a == b, a < b, a .. "!", a(7) end
function party.setKind(holder, kind) holder.kind = kind and function() return kind end end
function party.setIndexer(object, indexer) getmetatable(object).__index = indexer end
function party.swap(object, metatable) return setmetatable(object, metatable) end
function party.metatableOf(object) return getmetatable(object) end
function party.guard(object, log)
  getmetatable(object).__newindex = function(target, key, value)
    log[#log + 1] = key
    rawset(target, key, value)
  end
end
function party.label(object, text) object.label = text return object.label end

function party.body() return { x = 0.5, speed = 0.5, whole = 2.0, count = 2, zero = -0.0 } end
function party.advance(body, turns)
  for _ = 1, turns do
    body.x = body.x + body.speed
    body.count = body.count + 1
  end
end
function party.readBody(body) return body.x, body.whole, body.count, body.x * 2, body.count * 2, body.whole / 4 end
function party.setBody(body, x, count) body.x, body.count = x, count end

function party.generator() return { seed = 6364136223846793005, history = {} } end
function party.draw(generator, turns)
  for _ = 1, turns do
    generator.seed = generator.seed * 6364136223846793005 + 1442695040888963407
    generator.history[#generator.history + 1] = generator.seed
  end
  return generator.seed, generator.seed % 1000
end

function party.list(...) return { ... } end
function party.floats(count)
  local list = {}
  for index = 1, count do list[index] = index / 2 end
  return list
end
function party.push(list, value) list[#list + 1] = value return #list end
function party.sum(list)
  local total = 0
  for _, item in ipairs(list) do total = total + item end
  return total
end
function party.get(subject, key) return subject[key] end
function party.set(subject, key, value) subject[key] = value end
function party.contents(subject)
  local lines = {}
  for key, value in pairs(subject) do lines[#lines + 1] = tostring(key) .. "=" .. tostring(value) end
  table.sort(lines)
  return table.concat(lines, " ")
end

function party.counter()
  local count = 0
  return function(step) count = count + step return count, -count end
end
function party.call(f, ...) local list = { f(...) } return #list, list[1], list[#list] end
function party.first(f, ...) return (f(...)) end
function party.pass(f, ...) return f(...) end
function party.count(...) return select("#", ...), ... end
function party.bounce(mine, theirs, left, total)
  if left == 0 then return total, "done" end
  return theirs.bounce(theirs, mine, left - 1, total + 1)
end
function party.range(last)
  return function(_, index) if index < last then return index + 1, index * index end end, nil, 0
end
function party.collect(...)
  local list = {}
  for index, value in ... do list[#list + 1] = index .. ":" .. value end
  return table.concat(list, " ")
end

function party.descend(mine, theirs, depth)
  if depth == 0 then return coroutine.yield("bottom") end
  local total = 0
  for turn = 1, 2 do total = total + turn * theirs.descend(theirs, mine, depth - 1) end
  return total + coroutine.yield(depth)
end
function party.thread(f) return coroutine.create(f) end
function party.drive(thread, ...)
  local seen = {}
  local succeeded, value = coroutine.resume(thread, ...)
  while coroutine.status(thread) == "suspended" do
    seen[#seen + 1] = tostring(value)
    succeeded, value = coroutine.resume(thread, #seen)
  end
  return table.concat(seen, " "), succeeded, value
end
function party.pauser()
  return setmetatable({}, {
    __index = function(_, key) return coroutine.yield(key) end,
    __add = function() return coroutine.yield("add") end,
    __lt = function() return coroutine.yield("less") end,
  })
end
function party.touch(object) return object < object and object.missing + (object + 1) + object[5] end

function party.raise(value, level) error(value, level) end
function party.relay(f, ...)
  f(...)
  return "not reached"
end
function party.fault(subject) return subject.inner.value end
function party.try(f, ...) return pcall(f, ...) end
function party.handle(f) return xpcall(f, function(problem) return "handled " .. tostring(problem) end) end

function party.setGlobal(value) sharedGlobal = value end
function party.getGlobal() return sharedGlobal end
function party.floor(number) return math.floor(number) end
function party.replaceFloor(f) local old = math.floor math.floor = f return old end

return party
