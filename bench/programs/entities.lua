-- A game's update loop over a small class hierarchy, with entities that come and go.
local function class(base)
  local cls = setmetatable({}, {
    __index = base,
    __call = function(cls, ...)
      local object = setmetatable({}, cls)
      object:init(...)
      return object
    end,
  })
  cls.__index = cls
  return cls
end

local Entity = class()
function Entity:init(x, y) self.x, self.y, self.alive = x, y, true end
function Entity:move(dx, dy)
  self.x = math.max(0, math.min(500, self.x + dx))
  self.y = math.max(0, math.min(500, self.y + dy))
end
function Entity:distance(other) return math.abs(self.x - other.x) + math.abs(self.y - other.y) end

local Creature = class(Entity)
function Creature:init(x, y, health)
  Entity.init(self, x, y)
  self.health, self.state = health, "idle"
end
function Creature:hurt(amount)
  self.health = self.health - amount
  if self.health <= 0 then self.alive = false end
end

local Arrow = class(Entity)
function Arrow:init(x, y, target)
  Entity.init(self, x, y)
  self.target, self.life = target, 40
end
function Arrow:update(world, dt)
  self:move((self.target.x - self.x) * 8 * dt, (self.target.y - self.y) * 8 * dt)
  self.life = self.life - 1
  if self:distance(self.target) < 12 then
    self.target:hurt(7)
    self.alive, world.hits = false, world.hits + 1
  elseif self.life == 0 then
    self.alive = false
  end
end

local Goblin = class(Creature)
function Goblin:update(world, dt)
  if self.state == "idle" then
    if self:distance(world.castle) < 400 then self.state = "attack" else self:move(20 * dt, 20 * dt) end
  elseif self.state == "attack" then
    self:move(self.x < world.castle.x and 30 * dt or -30 * dt, self.y < world.castle.y and 30 * dt or -30 * dt)
    if self.health < 10 then self.state = "flee" end
  else
    self:move(-45 * dt, -45 * dt)
  end
end

local Archer = class(Creature)
function Archer:update(world)
  self.cooldown = (self.cooldown or self.x % 30) - 1
  if self.cooldown > 0 then return end
  local nearest, best = nil, math.huge
  for _, other in ipairs(world.entities) do
    if getmetatable(other) == Goblin and self:distance(other) < best then
      nearest, best = other, self:distance(other)
    end
  end
  if nearest then table.insert(world.entities, Arrow(self.x, self.y, nearest)) end
  self.cooldown = 30
end

local world = { entities = {}, castle = Entity(400, 400), hits = 0 }
for i = 1, 20 do table.insert(world.entities, Archer(300 + i * 7, 450 - i * 5, 50)) end

local fallen = 0
for frame = 1, 15000 do
  if #world.entities < 200 then table.insert(world.entities, Goblin(frame * 37 % 200, frame * 91 % 200, 30)) end
  for i = #world.entities, 1, -1 do
    local entity = world.entities[i]
    entity:update(world, 1 / 30)
    if not entity.alive then
      table.remove(world.entities, i)
      fallen = fallen + 1
    end
  end
end
print(world.hits, fallen, #world.entities)
