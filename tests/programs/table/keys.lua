-- Random stores and removals with every kind of key, checked against two parallel lists.
local seed = 1
local function random(n)
  seed = seed * 16807 % 2147483647
  return seed % n + 1
end

local kinds = {
  { "dense", function(i) return i end },
  { "offset", function(i) return 5000 + i end },
  { "negative", function(i) return -i end },
  { "wide", function(i) return i << 40 end },
  { "huge", function(i) return math.maxinteger - i end },
  { "fraction", function(i) return i / 1024 + 1 / 4096 end },
  { "short", function(i) return "k" .. i end },
  { "long", function(i) return ("x"):rep(20 + i % 8) .. i end },
  { "names", function(i) return ({ "name", "rep", "", "__index", "\0" })[i] or "name" .. i end },
  { "objects", function() return {} end },
}
kinds[#kinds + 1] = { "mixed", function(i) return kinds[i % 10 + 1][2](i) end }

for _, kind in ipairs(kinds) do
  local totals = {}
  for _, size in ipairs({ 3, 9, 40, 700 }) do
    local keys, values, map = {}, {}, {}
    for i = 1, size do keys[i] = kind[2](i) end
    for step = 1, size * 12 do
      local i = step <= size and step or random(size)
      assert(map[keys[i]] == values[i])
      local isClearing = step > size * 4 and step < size * 9
      values[i] = random(8) > (isClearing and 7 or 1) and step or nil
      map[keys[i]] = values[i]
    end
    local total = 0
    for key, value in pairs(map) do
      total = total + value
      map[key] = nil
    end
    assert(next(map) == nil)
    totals[#totals + 1] = total
  end
  print(kind[1], table.concat(totals, " "))
end

-- A queue that has moved far from 1, and then takes other keys.
local Queue = {}
Queue.__index = Queue
function Queue:size() return self.tail - self.head + 1 end
local queue, sum = setmetatable({ head = 1, tail = 0 }, Queue), 0
for i = 1, 140000 do
  queue.tail = queue.tail + 1
  queue[queue.tail] = i
  if queue:size() > 50 then
    sum, queue[queue.head], queue.head = sum + queue[queue.head], nil, queue.head + 1
  end
end
print(sum, queue[139950], queue[139951], queue[139951.0], queue[139951.5], queue[140001], queue["139951"])
queue[7], queue[true] = "seven", "yes"
print(queue[7], queue[true], queue[140000], queue:size())

-- A computed key that a later chunk uses as a constant.
local late = setmetatable({}, { __index = function() return "inherited" end })
late["late" .. "comer"] = "own"
print(load("local t = ... for _ = 1, 2 do print(t.latecomer) t.latecomer = nil end return next(t)")(late))

local long, prefix = {}, ("x"):rep(17000)
for i = 10, 29 do long[prefix .. i] = i end
print(long[prefix .. 17], long[prefix .. 30])
