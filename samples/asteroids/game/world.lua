-- All that is in play, and what happens when two things meet.
local class = require "class"
local random = require "random"
local scheduler = require "scheduler"
local space = require "space"
local Spark = require "spark"

local World = class()

function World:init()
  self.best = 0
  self:reset()
end

function World:reset()
  self.bodies, self.ship, self.banner = {}, nil, nil
  self.score, self.lives, self.wave = 0, 5, 0
end

function World:add(body)
  table.insert(self.bodies, body)
  return body
end

--- The bodies of one kind, for a `for` loop. Those that are added meanwhile are left out.
function World:each(kind)
  local bodies, index, last = self.bodies, 0, #self.bodies
  return function()
    while index < last do
      index = index + 1
      local body = bodies[index]
      if body.kind == kind and not body.isGone then return body end
    end
  end
end

function World:explode(body, color, sparks)
  body.isGone = true
  for _ = 1, sparks do
    self:add(Spark(body.position, body.velocity + random.vector(40, 280), color, random.between(0.4, 1.1)))
  end
end

function World:split(asteroid)
  self:explode(asteroid, asteroid:traits().color, 8 + 7 * asteroid.size)
  for _, piece in ipairs(asteroid:pieces()) do self:add(piece) end
end

function World:collide(asteroid)
  for bullet in self:each "bullet" do
    if bullet:touches(asteroid) then
      bullet.isGone = true
      self.score = self.score + asteroid:traits().points
      self.best = math.max(self.best, self.score)
      return self:split(asteroid)
    end
  end
  local ship = self.ship
  if ship and not ship.isShielded and ship:touches(asteroid) then
    self:explode(ship, ship.color, 50)
    self:split(asteroid)
    self.ship, self.lives = nil, self.lives - 1
    scheduler.signal "ship lost"
  end
end

function World:update(seconds)
  for index = 1, #self.bodies do self.bodies[index]:update(seconds, self) end
  for asteroid in self:each "asteroid" do self:collide(asteroid) end

  local remaining, isClear = {}, true
  for _, body in ipairs(self.bodies) do
    if not body.isGone then
      remaining[#remaining + 1] = body
      isClear = isClear and body.kind ~= "asteroid"
    end
  end
  self.bodies = remaining
  if isClear then scheduler.signal "field clear" end
end

function World:draw()
  for _, body in ipairs(self.bodies) do
    for _, place in ipairs(space.appearances(body.position, 2 * body.radius)) do body:draw(place) end
  end
end

return World
