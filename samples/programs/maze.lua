-- Digs a maze and walks through it, with recursive coroutines as iterators.  Usage: maze.lua [SEED]
local columns <const>, rows <const> = 18, 8
local width <const>, height <const> = 2 * columns + 1, 2 * rows + 1
local entrance <const>, exit <const> = width + 1, (height - 1) * width - 2

local function shuffledSteps()
  local steps = { 1, -1, width, -width }
  for last = #steps, 2, -1 do
    local other = math.random(last)
    steps[last], steps[other] = steps[other], steps[last]
  end
  return steps
end

local function isInside(square)
  return square > width and square < (height - 1) * width and square % width % 2 == 1
end

-- Yields each square as it is dug out.
local function digging()
  local seen = {}
  local function dig(room)
    seen[room] = true
    coroutine.yield(room)
    for _, step in ipairs(shuffledSteps()) do
      local beyond = room + 2 * step
      if isInside(beyond) and not seen[beyond] then
        coroutine.yield(room + step)
        dig(beyond)
      end
    end
  end
  return coroutine.wrap(function() dig(entrance) end)
end

-- Yields the way to each square that can be reached, as a list that the next turn changes.
local function walking(floor)
  local way = {}
  local function walk(square, previous)
    way[#way + 1] = square
    coroutine.yield(way)
    for _, step in ipairs { 1, width, -1, -width } do
      if floor[square + step] and square + step ~= previous then walk(square + step, square) end
    end
    way[#way] = nil
  end
  return coroutine.wrap(function() walk(entrance) end)
end

local seed = math.tointeger(tonumber(... or 1970) or 0.5)
if not seed then
  io.stderr:write("the seed must be a whole number\n")
  os.exit(1)
end
math.randomseed(seed)

local floor, tried = {}, 0
for square in digging() do floor[square] = "  " end

for way in walking(floor) do
  tried = tried + 1
  if way[#way] == exit then
    for _, square in ipairs(way) do floor[square] = "· " end
    print(("The way out is %d squares long, and %d were tried."):format(#way, tried))
    break
  end
end

for square = 0, width * height - 1 do
  io.write(floor[square] or "██", square % width == width - 1 and "\n" or "")
end
