-- Keys of every type, added, replaced and cleared in turn, through scans, runs and indexes.
local seed = 11
local function random(n)
  seed = seed * 16807 % 2147483647
  return seed % n + 1
end

local keys = { true, false, print, 0.5, -1, 0, math.huge, math.mininteger, math.maxinteger, ("long"):rep(5000) }
for _, edge in ipairs { 1 << 30, 1 << 31, 1 << 32, 1 << 53 } do
  for offset = -2, 1 do keys[#keys + 1] = edge + offset end
end
for i = 1, 40 do
  for _, key in ipairs { i * 1024, i + 100, "key " .. i, ("k"):rep(20 + i), {} } do keys[#keys + 1] = key end
end

for _, size in ipairs { 6, 30, #keys } do
  local map, expected, wrong = {}, {}, 0
  for turn = 1, 6000 do
    local at = random(size)
    local key = keys[at]
    if map[key] ~= expected[at] then wrong = wrong + 1 end
    local value = turn % 1500 < 1000 and random(3) > 1 and turn or nil
    map[key], expected[at] = value, value
  end
  for at = 1, size, 2 do map[keys[at]], expected[at] = at, at end
  local count, sum = 0, 0
  for _, value in pairs(map) do count, sum = count + 1, sum + value end
  print(size, wrong, count, sum, map[2.0 ^ 30], map[0 / 0], map[nil])
end
