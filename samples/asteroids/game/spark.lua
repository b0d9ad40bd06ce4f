local Body = require "body"
local class = require "class"

local Spark = class(Body)
Spark.kind = "spark"

function Spark:init(position, velocity, color, lifetime)
  Body.init(self, position, velocity)
  self.color, self.lifetime = color, lifetime
end

function Spark:update(seconds)
  self.velocity = self.velocity * 0.2 ^ seconds
  Body.update(self, seconds)
end

function Spark:draw(place)
  screen:lines({ place, place - self.velocity * 0.05 }, self.color, 1 - self.age / self.lifetime)
end

return Spark
