local Body = require "body"
local class = require "class"

local Bullet = class(Body)
Bullet.kind = "bullet"
Bullet.radius, Bullet.speed, Bullet.lifetime = 3, 520, 0.95
Bullet.color = "#ffd479"

function Bullet:draw(place)
  screen:lines({ place, place - self.velocity * math.min(self.age, 0.03) }, self.color, 0.6)
  screen:circle(place, 2.4, self.color)
end

return Bullet
