-- reference: none
local scheduler = require "scheduler"
local spawn, sleep = scheduler.spawn, scheduler.sleep
local function log(...) print(string.format("%.1f", scheduler.time()), ...) end

spawn(function()
  for _, name in ipairs { "a", "b" } do
    spawn(function() for turn = 1, 2 do log(name, turn) scheduler.yield() end end)
  end
  sleep(1)

  local listener = spawn(function() log("heard", scheduler.block("alarm", "lunch")) end)
  spawn(function()
    local _ <close> = setmetatable({}, { __close = function() log "patrol closed" end })
    scheduler.endon "lunch"
    while true do log "patrol" sleep(1) end
  end)
  sleep(1.5)
  scheduler.signal "lunch"
  log(scheduler.alive(listener))
  sleep(0.5)
  log(scheduler.alive(listener))

  -- A wait passes through coroutines, pcall and library functions.
  local numbers = coroutine.wrap(function() sleep(1) coroutine.yield "from a coroutine" end)
  log(numbers())
  log(pcall(function() sleep(1) error("late", 0) end))
  log((("ab"):gsub(".", function(letter) sleep(0.5) return letter:upper() end)))

  local victim = spawn(function() sleep(1) log "never" end)
  log(scheduler.kill(victim), scheduler.kill(victim))
  pcall(scheduler.kill)
  log "never"
end)
