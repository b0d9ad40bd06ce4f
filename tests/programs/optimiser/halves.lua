-- 64-bit variables that live as two halves, on integers and on everything else.
local function mix(state, count)
  for _ = 1, 20 do
    state = state ~ (state << 13)
    state = state * 0x2545F4914F6CDD1D - (state >> count) + ~state
    state = -state << count | state >> (64 - count)
  end
  return state, state % 1000, state >> 40, state & 0xffffffff, state < 0, state + 0.5
end
for _, seed in ipairs({ 0, 1, -1, 0xffffffff, 1 << 53, math.mininteger, 3.0, "7" }) do
  for _, count in ipairs({ 0, 1, 31, 32, 33, 63, 64, -5 }) do print(pcall(mix, seed, count)) end
end
print(pcall(mix, 0.5, 1))
print(pcall(mix, {}, 1))

local function generator(state)
  return function()
    state = state * 6364136223846793005 + 1442695040888963407
    return state >> 33
  end, function(value) state, value = value, state return value end
end
local draw, swap = generator(1)
print(draw(), draw(), swap(2), draw(), swap(0.5), pcall(draw))
print(swap(setmetatable({}, { __mul = function() return 5 end })), draw())
