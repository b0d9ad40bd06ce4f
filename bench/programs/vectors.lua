-- Particles on springs, with a vector class that overloads its operators.
local Vector = {}
Vector.__index = Vector

local function vector(x, y) return setmetatable({ x = x or 0, y = y or 0 }, Vector) end

function Vector.__add(a, b) return vector(a.x + b.x, a.y + b.y) end
function Vector.__sub(a, b) return vector(a.x - b.x, a.y - b.y) end
function Vector.__unm(a) return vector(-a.x, -a.y) end
function Vector.__div(a, n) return vector(a.x / n, a.y / n) end
function Vector.__eq(a, b) return a.x == b.x and a.y == b.y end
function Vector.__tostring(a) return string.format("(%.3f, %.3f)", a.x, a.y) end

function Vector.__mul(a, b)
  if type(a) == "number" then return vector(a * b.x, a * b.y) end
  if type(b) == "number" then return vector(a.x * b, a.y * b) end
  return a.x * b.x + a.y * b.y
end

function Vector:length() return math.sqrt(self * self) end

function Vector:normalized()
  local length = self:length()
  return length > 0 and self / length or vector()
end

local gravity, origin = vector(0, -9.8), vector(0, 0)
local particles = {}
for i = 1, 200 do
  particles[i] = { anchor = vector(i, 10), position = vector(i + i % 7, 5), velocity = vector(), mass = 1 + i % 3 }
end

local dt, bounces = 1 / 60, 0
for _ = 1, 1500 do
  for _, p in ipairs(particles) do
    local offset = p.position - p.anchor
    local spring = -offset:normalized() * (offset:length() - 4) * 3
    local force = spring + gravity * p.mass - 0.05 * p.velocity
    p.velocity = p.velocity + force / p.mass * dt
    p.position = p.position + p.velocity * dt
    if p.position.y < 0 and p.velocity ~= origin then
      p.position.y, p.velocity.y = 0, -p.velocity.y * 0.9
      bounces = bounces + 1
    end
  end
end

local centre = vector()
for _, p in ipairs(particles) do centre = centre + p.position end
print(tostring(centre / #particles), bounces)
