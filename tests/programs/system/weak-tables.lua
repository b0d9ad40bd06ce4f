local function count(subject)
  local total = 0
  for _ in pairs(subject) do total = total + 1 end
  return total
end
local kept = {}

local values = setmetatable({ "a", "b", name = "early" }, { __mode = "v" })
local keys = setmetatable({}, { __mode = "k" })
local both = setmetatable({}, { __mode = "kv" })
local function fill()
  values[3], values.lost, values.number = kept, {}, 2.0
  keys[kept], keys[{}], keys.text = {}, "lost", {}
  local cyclic = {}
  keys[cyclic] = { cyclic }
  for index = 1, 300 do both[index] = {} end
  both[kept], both[{}] = kept, kept
end
fill()
collectgarbage()
print(#values, values.name, values.lost, values.number, values[3] == kept, count(values))
print(count(keys), type(keys[kept]), type(keys.text), count(both))

table.insert(values, "d")
print(table.remove(values, 1), #values, values[1])
for key in pairs(values) do values[key] = nil end
print(next(values))

setmetatable(keys, nil)
keys[{}] = true
collectgarbage()
print(count(keys))
print(collectgarbage("isrunning"), collectgarbage("stop"), collectgarbage("isrunning"), collectgarbage("restart"))
print(collectgarbage("generational") ~= nil, collectgarbage("incremental"), math.type(collectgarbage("count")))

local function weak_afterwards()
  local keys, meta, own = {}, {}, {}
  setmetatable(keys, meta)
  meta.__mode = "k"
  setmetatable(own, own)
  own.__mode = "v"
  keys[{}], own[1] = 1, {}
  return keys, own
end
local late_keys, late_own = weak_afterwards()
collectgarbage()
print(next(late_keys), late_own[1])

local watched = setmetatable({}, { __mode = "v" })
local function fill() watched[1] = {} end
fill()
while watched[1] do local _ = {} end
print("collected without being asked")
