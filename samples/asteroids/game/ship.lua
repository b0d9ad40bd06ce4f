local Body = require "body"
local Bullet = require "bullet"
local class = require "class"
local controls = require "controls"
local random = require "random"
local scheduler = require "scheduler"
local Spark = require "spark"

-- Change a number and save the file, while you fly.
local Ship = class(Body)
Ship.kind = "ship"
Ship.radius = 13
Ship.turnRate = 4.2
Ship.thrust = 340
Ship.speedKeptPerSecond = 0.55
Ship.reloadTime = 0.18
Ship.shieldTime = 3
Ship.color = "#6fe3ff"
Ship.hull = {
  Vector(21, 0), Vector(2, 7), Vector(-8, 16), Vector(-15, 16), Vector(-10, 6),
  Vector(-10, -6), Vector(-15, -16), Vector(-8, -16), Vector(2, -7), Vector(21, 0),
}

function Ship:init(position)
  Body.init(self, position)
  self.angle, self.isLoaded, self.isShielded = -math.pi / 2, true, true
  scheduler.after(self.shieldTime, function() self.isShielded = false end)
end

function Ship:ahead(distance)
  return Vector.polar(self.angle, distance)
end

function Ship:fire(world)
  world:add(Bullet(self.position + self:ahead(19), self.velocity + self:ahead(Bullet.speed)))
  self.isLoaded = false
  scheduler.after(self.reloadTime, function() self.isLoaded = true end)
end

function Ship:accelerate(seconds, world)
  self.velocity = self.velocity + self:ahead(self.thrust * seconds)
  if math.random() < 50 * seconds then
    local exhaust = self.velocity - self:ahead(190) + random.vector(0, 45)
    world:add(Spark(self.position - self:ahead(18), exhaust, "#ff9d5c", 0.45))
  end
end

function Ship:update(seconds, world)
  self.spin = (controls.wants "right" and self.turnRate or 0) - (controls.wants "left" and self.turnRate or 0)
  self.isThrusting = controls.wants "thrust"
  if self.isThrusting then self:accelerate(seconds, world) end
  self.velocity = self.velocity * self.speedKeptPerSecond ^ seconds
  Body.update(self, seconds)
  if self.isLoaded and controls.wants "fire" then self:fire(world) end
end

function Ship:draw(place)
  if self.isShielded then screen:circle(place, 29, self.color, 0.12 + 0.06 * math.sin(10 * self.age)) end
  if self.isThrusting then
    local tip = Vector(-25 - 4 * math.sin(50 * self.age), 0)
    self:trace({ Vector(-11, 5), tip, Vector(-11, -5) }, place, "#ffd479")
  end
  self:trace(self.hull, place, self.color)
  screen:circle(place + self:ahead(3), 2.5, "#eef3ff")
end

return Ship
