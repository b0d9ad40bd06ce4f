local function descend(depth)
  if depth == 0 then return 0 end
  return 1 + descend(depth - 1)
end
print(descend(190000), coroutine.wrap(descend)(190000))

local function pause_at(depth)
  if depth == 0 then return coroutine.yield("bottom") end
  return 1 + pause_at(depth - 1)
end
local paused = coroutine.wrap(pause_at)
print(paused(190000), paused(5))

local many = {}
for index = 1, 200000 do many[index] = index end
local function ends(...) return select("#", ...), ..., select(-1, ...) end
print(ends(table.unpack(many)))
print(#{ table.unpack(many) }, select("#", pcall(function(...) return ... end, table.unpack(many))))
print(coroutine.wrap(function(...) return ends(...) end)(table.unpack(many)))

local function protect() return pcall(protect) end
print(select(-1, protect()))
local function resume() return coroutine.resume(coroutine.create(resume)) end
print(select(-1, resume()))

-- The stack runs out inside the protected call, where there is no room to describe the error.
local function nothing() end
local function catch_at_every_level()
  pcall(nothing)
  catch_at_every_level()
end
print((select(2, pcall(catch_at_every_level)):match("stack overflow$")))
-- only run: plain Node has a small stack
