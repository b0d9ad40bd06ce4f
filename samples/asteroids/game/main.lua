-- What the host calls. It provides the globals `screen`, `Vector` and `hasTouch`.
local controls = require "controls"
local director = require "director"
local display = require "display"
local scheduler = require "scheduler"
local World = require "world"

local main = {}

-- Globals, for the console.
game = World()
Asteroid, Bullet, Ship = require "asteroid", require "bullet", (require "ship")

-- A hot update runs the top level again, so the threads start here.
function main.start()
  scheduler.spawn(director.run, game)
end

function main.key(name, isDown)
  local action = controls.key(name, isDown)
  if not action then return false end
  if isDown and action == "pause" then
    game.isPaused = not game.isPaused
    controls.forgetTaps()
  elseif isDown and not game.isPaused then
    scheduler.signal(action)
  end
  return true
end

function main.isPaused()
  return game.isPaused
end

function main.update(seconds)
  game:update(seconds)
  controls.forgetTaps()
end

function main.draw()
  display.stars()
  game:draw()
  if game.wave > 0 then display.status(game) end
  local banner = game.isPaused and { title = "PAUSED", hint = hasTouch and "TAP II" or "PRESS P" } or game.banner
  if banner then display.banner(banner) end
end

--- Runs a line from the console and prints its results. It is a thread, so it may sleep.
function main.evaluate(line)
  scheduler.spawn(function()
    local results = table.pack(line())
    if results.n > 0 then print(table.unpack(results, 1, results.n)) end
  end)
end

return main
