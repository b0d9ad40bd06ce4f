-- Every integer operator on pairs of values around the edges of 32, 53 and 64 bits.
local values = { 0, 1, -1, 7, -7, 31, 32, 33, 63, 64, -32, -63, math.maxinteger, math.mininteger, 0x9E3779B97F4A7C15 }
for _, bits in ipairs({ 31, 32, 53, 62 }) do
  for offset = -1, 1 do
    values[#values + 1] = (1 << bits) + offset
    values[#values + 1] = -(1 << bits) + offset
  end
end

for _, a in ipairs(values) do
  local digest = 0
  for _, b in ipairs(values) do
    local results = { a + b, a - b, a * b, a & b, a | b, a ~ b, a << b, a >> b, -a, ~a }
    if b ~= 0 then results[11], results[12] = a // b, a % b end
    for byte in table.concat(results, " "):gmatch(".") do digest = (digest * 31 + byte:byte()) % 1000000007 end
  end
  print(a, digest)
end

local function hash(a, b, c, m) return (a * b + c) % m, a * b % m, a % (m + 0.0), (a + 0.5) % m end
for _, m in ipairs({ 1, 1000000007, 1 << 31, (1 << 40) + 1, -5 }) do
  for _, a in ipairs({ 0, 3, -3, 1000000006, 1 << 45, -(1 << 52) }) do print(hash(a, 999999999, -7, m)) end
end
print(2 ^ 53, 2 ^ -1074, (-8) ^ (1 / 3) ~= 0, -2 ^ 2, 0 ^ 0, 10 ^ 400, (1 - 2 ^ -53) % 1, (3 - 2 ^ -51) % 3)
