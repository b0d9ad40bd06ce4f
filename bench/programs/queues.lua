-- Path finding on a grid: breadth first with a queue, then cheapest first with a binary heap.
local Queue = {}
Queue.__index = Queue

function Queue.new() return setmetatable({ first = 1, last = 0 }, Queue) end
function Queue:empty() return self.first > self.last end

function Queue:push(value)
  self.last = self.last + 1
  self[self.last] = value
end

function Queue:pop()
  local value = self[self.first]
  self[self.first] = nil
  self.first = self.first + 1
  return value
end

local function heap_push(heap, item)
  local i = #heap + 1
  heap[i] = item
  while i > 1 do
    local parent = math.floor(i / 2)
    if heap[parent].cost <= heap[i].cost then break end
    heap[parent], heap[i] = heap[i], heap[parent]
    i = parent
  end
end

local function heap_pop(heap)
  local top, last = heap[1], table.remove(heap)
  if #heap == 0 then return top end
  heap[1] = last
  local i = 1
  while true do
    local child = i * 2
    if heap[child + 1] and heap[child + 1].cost < heap[child].cost then child = child + 1 end
    if not heap[child] or heap[i].cost <= heap[child].cost then return top end
    heap[i], heap[child] = heap[child], heap[i]
    i = child
  end
end

local SIZE, seed = 200, 99
local map = {}
for y = 1, SIZE do
  map[y] = {}
  for x = 1, SIZE do
    seed = seed * 16807 % 2147483647
    map[y][x] = seed % 6 > 0 and seed % 9 + 1
  end
end
local directions = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } }

local function flood(x0, y0)
  local queue, distance, total = Queue.new(), { [y0 * 1000 + x0] = 0 }, 0
  queue:push({ x = x0, y = y0 })
  while not queue:empty() do
    local cell = queue:pop()
    local steps = distance[cell.y * 1000 + cell.x]
    total = total + steps
    for _, direction in ipairs(directions) do
      local x, y = cell.x + direction[1], cell.y + direction[2]
      if map[y] and map[y][x] and not distance[y * 1000 + x] then
        distance[y * 1000 + x] = steps + 1
        queue:push({ x = x, y = y })
      end
    end
  end
  return total
end

local function cheapest(x0, y0)
  local heap, done, total = { { x = x0, y = y0, cost = 0 } }, {}, 0
  while #heap > 0 do
    local node = heap_pop(heap)
    local id = (node.y - 1) * SIZE + node.x
    if not done[id] then
      done[id], total = true, total + node.cost
      for _, direction in ipairs(directions) do
        local x, y = node.x + direction[1], node.y + direction[2]
        local cost = map[y] and map[y][x]
        if cost and not done[(y - 1) * SIZE + x] then heap_push(heap, { x = x, y = y, cost = node.cost + cost }) end
      end
    end
  end
  return total
end

local steps, costs = 0, 0
for i = 1, 22 do steps = steps + flood(i * 9, 100) end
for i = 1, 6 do costs = costs + cheapest(100, i * 30) end
print(steps, costs)
