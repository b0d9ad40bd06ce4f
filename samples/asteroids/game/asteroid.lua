local Body = require "body"
local class = require "class"
local random = require "random"

local Asteroid = class(Body)
Asteroid.kind = "asteroid"
Asteroid.sizes = {
  { radius = 14, speed = 115, points = 100, color = "#ff8fc7" },
  { radius = 28, speed = 75, points = 50, color = "#c49bff" },
  { radius = 52, speed = 45, points = 20, color = "#8fa8ff" },
}

local function jaggedRing(center, radius, corners)
  local shape = {}
  for corner = 1, corners do
    local angle = (corner + random.between(-0.3, 0.3)) * 2 * math.pi / corners
    shape[corner] = center + Vector.polar(angle, radius * random.between(0.78, 1.12))
  end
  shape[corners + 1] = shape[1]
  return shape
end

--- `size` is 1, 2 or 3.
function Asteroid:init(position, size, velocity)
  local traits = Asteroid.sizes[size] or error("an asteroid's size is 1, 2 or 3", 0)
  Body.init(self, position, velocity or random.vector(0.6 * traits.speed, 1.3 * traits.speed))
  self.size, self.radius, self.spin = size, traits.radius, random.between(-1.5, 1.5) / size
  self.outline = jaggedRing(Vector(0, 0), self.radius, 6 + 2 * size)
  self.craters = {}
  for crater = 1, size - 1 do
    local center = Vector.polar(2.6 * crater, 0.4 * self.radius)
    self.craters[crater] = jaggedRing(center, self.radius * (0.28 - 0.07 * crater), 7)
  end
end

function Asteroid:traits()
  return Asteroid.sizes[self.size]
end

function Asteroid:pieces()
  if self.size == 1 then return {} end
  return { Asteroid(self.position, self.size - 1), Asteroid(self.position, self.size - 1) }
end

function Asteroid:draw(place)
  local color = self:traits().color
  self:trace(self.outline, place, color)
  for _, crater in ipairs(self.craters) do self:trace(crater, place, color, 0.3) end
end

return Asteroid
