-- The course of a game, written as coroutines that wait for time and for signals.
local Asteroid = require "asteroid"
local random = require "random"
local scheduler = require "scheduler"
local Ship = require "ship"
local space = require "space"

local director = {}

local function scatter(world, count)
  local avoided = world.ship and world.ship.position or space.center
  for index = 1, count do
    local angle = (index + random.between(0, 0.6)) * 2 * math.pi / count
    world:add(Asteroid(space.wrap(avoided + Vector.polar(angle, random.between(230, 340))), 3))
  end
end

local function sendWaves(world)
  scheduler.endon "game over"
  while true do
    world.wave = world.wave + 1
    scatter(world, math.min(3 + world.wave, 12))
    scheduler.block "field clear"
    world.banner = { title = "WAVE " .. world.wave + 1 }
    scheduler.sleep(2)
    world.banner = nil
  end
end

local function play(world)
  world:reset()
  scheduler.spawn(sendWaves, world)
  while world.lives > 0 do
    world.ship = world:add(Ship(space.center))
    scheduler.block "ship lost"
    scheduler.sleep(1.5)
  end
  scheduler.signal "game over"
end

function director.run(world)
  scatter(world, 7)
  world.banner = { title = "ASTEROIDS", hint = hasTouch and "TAP TO PLAY" or "PRESS SPACE OR ENTER" }
  scheduler.block("start", "fire")
  while true do
    play(world)
    local hint = hasTouch and "TAP TO PLAY AGAIN" or "PRESS SPACE OR ENTER TO PLAY AGAIN"
    world.banner = { title = "GAME OVER", hint = hint }
    scheduler.block("start", "fire")
  end
end

return director
