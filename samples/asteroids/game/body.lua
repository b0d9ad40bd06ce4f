-- The base class of all that drifts through space.
local class = require "class"
local space = require "space"

local Body = class()
Body.radius, Body.angle, Body.spin = 0, 0, 0
Body.age, Body.lifetime = 0, math.huge

function Body:init(position, velocity)
  self.position, self.velocity = position, velocity or Vector(0, 0)
end

function Body:update(seconds)
  self.position = space.wrap(self.position + self.velocity * seconds)
  self.angle = self.angle + self.spin * seconds
  self.age = self.age + seconds
  if self.age >= self.lifetime then self.isGone = true end
end

function Body:touches(other)
  return space.distance(self.position, other.position) < self.radius + other.radius
end

--- Draws lines through points that are given from the body's centre, with its nose to the right.
function Body:trace(shape, place, color, opacity)
  local points = {}
  for index, point in ipairs(shape) do
    points[index] = place + point:rotated(self.angle)
  end
  screen:lines(points, color, opacity)
end

return Body
