-- A cleared key is let go, and a traversal still goes on from it.
local function fill(count)
  local set = {}
  for i = 1, count do set[{}] = i end
  return set
end
for _, count in ipairs({ 1, 5, 40, 500 }) do
  for _, every in ipairs({ 1, 2, 3 }) do
    local set, seen, left = fill(count), 0, 0
    local key, value = next(set)
    while key do
      seen = seen + value
      if value % every == 0 then set[key] = nil end
      next(set)
      key, value = next(set, key)
    end
    for _ in pairs(set) do left = left + 1 end
    print(count, every, seen, left)
  end
end

local alive, set = setmetatable({}, { __mode = "v" }), {}
local function add(i) alive[i] = {}; set[alive[i]] = i end
local function drop(i) for key, value in pairs(set) do if value == i then set[key] = nil end end end
collectgarbage("stop")
add(1) add(2) add(3)
drop(2)
collectgarbage() collectgarbage()
print(alive[1] ~= nil, alive[2] ~= nil, alive[3] ~= nil)

local lines = { "local t = {}" }
for i = 1, 300 do lines[#lines + 1] = ("t.named_%d = %d"):format(i, i) end
local named, total, returns = load(table.concat(lines, "\n") .. " return t")(), 0, 700
for key, value in function() return next(named) end do
  named[key], total = nil, total + value
  if returns > 0 then named[key], returns = 0, returns - 1 end
end
print(total, returns, next(named))

local big = ("x"):rep(100000)
local many = {}
for i = 1, 70000 do many[i] = i % 977 end
print(#big:sub(5, 40), math.max(table.unpack(many)), math.min(table.unpack(many)))
