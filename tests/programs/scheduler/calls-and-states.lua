-- reference: none
local scheduler = require "scheduler"
local function log(...) print(string.format("%.1f", scheduler.time()), ...) end

local ship = {}
scheduler.every(1, function() log "engine" end, ship)
scheduler.after(9, function() log "never" end, ship)
scheduler.cancel(scheduler.after(1, function() log "never" end))
scheduler.after(2.5, function() log("cancelled", scheduler.cancelall(ship)) end)

local function flee(from)
  local current, last = scheduler.getstate()
  log("flee", from, current == flee, last ~= nil)
end

local function idle()
  scheduler.onexit(function() log "leave idle" end)
  log "idle"
  scheduler.block "never sent"
end

local guard = scheduler.spawn(function()
  scheduler.sleep(3)
  scheduler.setstate(idle)
  log "never"
end)
scheduler.after(4, function() scheduler.setstate(guard, flee, "dragon") end)
