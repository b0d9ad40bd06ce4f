-- Fields that are kept as bare doubles still hold every kind of value, and show like any other.
local function body(x, speed) return { x = x, speed = speed, name = "body" } end
local function step(b, dt) b.x = b.x + b.speed * dt end
local function halve(b) b.speed = b.speed / 2 end
local function show(b)
  local keys = {}
  for key, value in pairs(b) do keys[#keys + 1] = key .. "=" .. tostring(value) end
  table.sort(keys)
  print(table.concat(keys, " "), math.type(b.x), rawget(b, "x"), b["spe" .. "ed"])
end
for _, start in ipairs({ 0, 0.0, -0.0, 0.5, 3, math.maxinteger, 2 ^ 53, "10", 1 / 0 }) do
  for _, speed in ipairs({ 0, 2, 2.0, 0.25 }) do
    local b = body(start, speed)
    for _ = 1, 4 do step(b, 1) end
    show(b)
    halve(b)
    step(b, 2)
    show(b)
  end
end

local b = body(1.5, 1.0)
b.x = nil
show(b)
print(pcall(step, b, 1))
setmetatable(b, { __index = { x = 10 }, __newindex = function(_, key, value) print("newindex", key, value) end })
step(b, 0.5)
local weak = setmetatable(body(1.0, 2.5), { __mode = "v" })
step(weak, 2)
show(weak)
