-- A small game in the manner of 2001: vectors, classes, a guarded record and checked globals, all by tag methods.
settagmethod(tag(nil), "getglobal", function(name) error("no global " .. name) end)

VectorTag = newtag()
function vector(x, y) return settag({ x = x, y = y }, VectorTag) end
settagmethod(VectorTag, "add", function(a, b) return vector(a.x + b.x, a.y + b.y) end)
settagmethod(VectorTag, "sub", function(a, b) return vector(a.x - b.x, a.y - b.y) end)
settagmethod(VectorTag, "mul", function(a, factor) return vector(a.x * factor, a.y * factor) end)
settagmethod(VectorTag, "unm", function(a) return vector(-a.x, -a.y) end)
settagmethod(VectorTag, "lt", function(a, b) return a.x * a.x + a.y * a.y < b.x * b.x + b.y * b.y end)
settagmethod(VectorTag, "function", function(a) return sqrt(a.x * a.x + a.y * a.y) end)

ObjectTag = newtag()
settagmethod(ObjectTag, "index", function(object, key)
  local parent = rawget(object, "parent")
  return parent and parent[key]
end)
function derive(parent, object)
  object.parent = parent
  return settag(object, ObjectTag)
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
function Unit:hit(damage) return floor(damage / self.armour) end
Scout = derive(Unit, { speed = 0.9 })
Tank = derive(Unit, { armour = 4 })

ScoreTag = newtag()
settagmethod(ScoreTag, "gettable", function(score, key) return rawget(score, "values")[key] or 0 end)
settagmethod(ScoreTag, "settable", function(score, key, value) rawget(score, "values")[key] = mod(value, 100003) end)

Bounds = vector(300, 300)
local score = settag({ values = {} }, ScoreTag)
local units = {}
for index = 1, 400 do
  local class = mod(index, 3) == 0 and Tank or Scout
  tinsert(units, derive(class, { position = vector(mod(index, 37), mod(index, 91)), velocity = vector(0, 0) }))
end
for tick = 1, 1500 do
  local target = vector(mod(tick * 7, 200), mod(tick * 13, 200))
  for index = 1, getn(units) do
    local unit = units[index]
    unit:steer(target)
    unit:move()
    if unit.position < target then score.damage = score.damage + unit:hit(index) end
  end
end
print(score.damage, format("%.3f", units[1].position()))
