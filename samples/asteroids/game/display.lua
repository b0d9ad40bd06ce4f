-- What is drawn behind and in front of the action.
local random = require "random"
local scheduler = require "scheduler"
local Ship = require "ship"
local space = require "space"

local display = {}

local bright, muted = "#eef3ff", "#8794b8"

local stars = {}
for index = 1, 110 do
  local position = Vector(random.between(0, screen.width), random.between(0, screen.height))
  stars[index] = { position = position, radius = random.between(0.4, 1.2) }
end

function display.stars()
  local time = scheduler.time()
  for index, star in ipairs(stars) do
    screen:circle(star.position, star.radius, bright, 0.45 + 0.25 * math.sin(time * star.radius + index))
  end
end

function display.status(world)
  screen:text(tostring(world.score), Vector(24, 36), 28, bright, "left")
  screen:text("WAVE " .. world.wave, Vector(screen.width - 24, 30), 13, bright, "right")
  screen:text("BEST " .. world.best, Vector(screen.width - 24, 52), 13, muted, "right")
  for life = 1, math.min(world.lives, 20) do
    local points = {}
    for index, point in ipairs(Ship.hull) do
      points[index] = Vector(10 + 24 * life, 72) + point:rotated(-math.pi / 2) * 0.55
    end
    screen:lines(points, Ship.color, 0.8)
  end
end

function display.banner(banner)
  screen:text(banner.title, space.center - Vector(0, 70), 54, bright)
  if banner.hint then screen:text(banner.hint, space.center + Vector(0, 60), 15, "#ffd479") end
end

return display
