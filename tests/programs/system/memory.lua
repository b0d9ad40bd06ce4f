local function kilobytes()
  collectgarbage()
  return collectgarbage("count")
end

local function actor(position)
  while true do position = position + coroutine.yield(position) end
end
local actors, before = {}, kilobytes()
for index = 1, 10000 do
  actors[index] = coroutine.create(actor)
  coroutine.resume(actors[index], index)
end
-- The reference needs a little more than a kilobyte.
-- reference: none
print("a suspended coroutine takes under 1 KB", (kilobytes() - before) / #actors < 1)

local cache, count = setmetatable({}, { __mode = "k" }), 0
for _ = 1, 200000 do cache[{}] = true end
for _ in pairs(cache) do count = count + 1 end
print("a weak table sheds entries unasked", count < 150000)
