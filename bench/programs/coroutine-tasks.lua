-- Five thousand actors, each a coroutine, that sleep and send messages under a frame scheduler.
local now, sleeping, delivered = 0, {}, 0

local function schedule(task, time)
  sleeping[time] = sleeping[time] or {}
  table.insert(sleeping[time], task)
end

local function spawn(body, ...)
  local task = coroutine.create(body)
  local _, delay = assert(coroutine.resume(task, ...))
  schedule(task, now + delay)
end

local function wait(frames) coroutine.yield(frames) end

local function walk_to(actor, x)
  while actor.x ~= x do
    actor.x = actor.x + (x > actor.x and 1 or -1)
    wait(1)
  end
end

local actors = {}
local function patrol(actor)
  for round = 1, 20 do
    walk_to(actor, (actor.id + round * 5) % 16)
    local friend = actors[(actor.id * 7 + round) % #actors + 1]
    friend.inbox = friend.inbox + 1
    wait(1 + actor.id % 5)
    delivered, actor.inbox = delivered + actor.inbox, 0
    if round % 4 == 0 then
      spawn(function(frames)
        wait(frames)
        actor.sparks = actor.sparks + 1
      end, 3)
    end
  end
end

for id = 1, 5000 do actors[id] = { id = id, x = -1, inbox = 0, sparks = 0 } end

local resumes = 0
for _ = 1, 2 do
  for _, actor in ipairs(actors) do
    actor.x = -1
    spawn(patrol, actor)
  end
  while next(sleeping) do
    now = now + 1
    local due = sleeping[now] or {}
    sleeping[now] = nil
    for _, task in ipairs(due) do
      local ok, delay = coroutine.resume(task)
      assert(ok, delay)
      resumes = resumes + 1
      if coroutine.status(task) ~= "dead" then schedule(task, now + delay) end
    end
  end
end
print(now, resumes, delivered, actors[1].sparks)
