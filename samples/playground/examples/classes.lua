-- A class with operators, through a metatable.
local Fraction = {}
Fraction.__index = Fraction

local function divisor(a, b)
  if b == 0 then return a end
  return divisor(b, a % b)
end

function Fraction.new(top, bottom)
  local common = divisor(top, bottom)
  local fields = { top = top // common, bottom = bottom // common }
  return setmetatable(fields, Fraction)
end

function Fraction.__add(a, b)
  local top = a.top * b.bottom + b.top * a.bottom
  return Fraction.new(top, a.bottom * b.bottom)
end

function Fraction:__tostring()
  return self.top .. "/" .. self.bottom
end

local sum = Fraction.new(0, 1)
for term = 1, 20 do
  sum = sum + Fraction.new(1, term)
  if term % 4 == 0 then print(term, sum) end
end
