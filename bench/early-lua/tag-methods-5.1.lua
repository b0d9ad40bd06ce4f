-- tag-methods-4.0.lua, line by line, with a metatable for each tag.
setmetatable(_G, { __index = function(_, name) error("no global " .. name) end })

VectorMeta = {}
function vector(x, y) return setmetatable({ x = x, y = y }, VectorMeta) end
VectorMeta.__add = function(a, b) return vector(a.x + b.x, a.y + b.y) end
VectorMeta.__sub = function(a, b) return vector(a.x - b.x, a.y - b.y) end
VectorMeta.__mul = function(a, factor) return vector(a.x * factor, a.y * factor) end
VectorMeta.__unm = function(a) return vector(-a.x, -a.y) end
VectorMeta.__lt = function(a, b) return a.x * a.x + a.y * a.y < b.x * b.x + b.y * b.y end
VectorMeta.__call = function(a) return math.sqrt(a.x * a.x + a.y * a.y) end

ObjectMeta = {}
ObjectMeta.__index = function(object, key)
  local parent = rawget(object, "parent")
  return parent and parent[key]
end
function derive(parent, object)
  object.parent = parent
  return setmetatable(object, ObjectMeta)
end

Unit = derive(nil, { speed = 0.5, armour = 1 })
function Unit:steer(target)
  local way = target - self.position
  local distance = way()
  if distance > 1 then self.velocity = self.velocity * 0.9 + way * (self.speed / distance) end
end
function Unit:move()
  self.position = self.position + self.velocity
  if Bounds < self.position then self.velocity = -self.velocity end
end
function Unit:hit(damage) return math.floor(damage / self.armour) end
Scout = derive(Unit, { speed = 0.9 })
Tank = derive(Unit, { armour = 4 })

ScoreMeta = {}
ScoreMeta.__index = function(score, key) return rawget(score, "values")[key] or 0 end
ScoreMeta.__newindex = function(score, key, value) rawget(score, "values")[key] = value % 100003 end

Bounds = vector(300, 300)
local score = setmetatable({ values = {} }, ScoreMeta)
local units = {}
for index = 1, 400 do
  local class = index % 3 == 0 and Tank or Scout
  table.insert(units, derive(class, { position = vector(index % 37, index % 91), velocity = vector(0, 0) }))
end
for tick = 1, 1500 do
  local target = vector(tick * 7 % 200, tick * 13 % 200)
  for index = 1, #units do
    local unit = units[index]
    unit:steer(target)
    unit:move()
    if unit.position < target then score.damage = score.damage + unit:hit(index) end
  end
end
print(score.damage, string.format("%.3f", units[1].position()))
