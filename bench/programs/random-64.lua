-- Generators whose state needs all 64 bits: an LCG, SplitMix64 and xorshift64*, rolling dice and shuffling.
local function lcg(state)
  return function()
    state = state * 6364136223846793005 + 1442695040888963407
    return state >> 33
  end
end

local function splitmix(state)
  return function()
    state = state + 0x9E3779B97F4A7C15
    local z = state
    z = (z ~ (z >> 30)) * 0xBF58476D1CE4E5B9
    z = (z ~ (z >> 27)) * 0x94D049BB133111EB
    return z ~ (z >> 31)
  end
end

local Xorshift = {}
Xorshift.__index = Xorshift

function Xorshift.new(seed) return setmetatable({ state = seed }, Xorshift) end

function Xorshift:next()
  local x = self.state
  x = x ~ (x >> 12)
  x = x ~ (x << 25)
  x = x ~ (x >> 27)
  self.state = x
  return x * 0x2545F4914F6CDD1D
end

function Xorshift:float() return (self:next() >> 11) * 2.0 ^ -53 end

local dice, roll = { 0, 0, 0, 0, 0, 0 }, lcg(1)
for _ = 1, 10000000 do
  local face = roll() % 6 + 1
  dice[face] = dice[face] + 1
end

local deck, draw = {}, splitmix(2024)
for i = 1, 52 do deck[i] = i end
for _ = 1, 100000 do
  for i = #deck, 2, -1 do
    local j = draw() % i + 1
    deck[i], deck[j] = deck[j], deck[i]
  end
end

local generator, inside = Xorshift.new(88172645463325252), 0
for _ = 1, 2500000 do
  local x, y = generator:float(), generator:float()
  if x * x + y * y < 1 then inside = inside + 1 end
end

print(table.concat(dice, " "), table.concat(deck, " ", 1, 5), inside)
