-- Threads: guards that patrol, sleep and wait for the bell.
local scheduler = require "scheduler"
local steps = 0

local function patrol(id)
  for _ = 1, 100 do
    for post = 0, 3 do
      scheduler.sleep(1 + (id + post) % 3)
      steps = steps + post
    end
    scheduler.block("bell")
  end
end

for id = 0, 1999 do scheduler.spawn(patrol, id) end
for _ = 1, 100 do
  scheduler.sleep(20)
  scheduler.signal("bell")
end
print(steps)
